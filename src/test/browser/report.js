// Sends frames and errors to the test that serves this page.

const errors = [];
const uploads = [];
console.error = (...parts) => {
  errors.push(parts.join(' '));
  // After an error a page may never reach its end.
  setTimeout(finish, 20000);
};
console.warn = (text) => String(text).startsWith('Parallax Kit') && errors.push(text);
addEventListener('error', (event) => fail(event.error?.stack ?? event.message));
addEventListener('unhandledrejection', (event) => fail(event.reason?.stack ?? event.reason));

export const loadStage = async () => (await fetch('/stage.json')).json();

// source: a canvas that has just been drawn, or a data URL.
export function save(folder, source) {
  const url = typeof source === 'string' ? source : source.toDataURL();
  uploads.push(fetch(url).then((png) => png.blob()).then((body) => fetch(`/${folder}/frame.png`, { method: 'POST', body })));
}

// pixels: RGBA bytes, whose alpha is not kept.
export function savePixels(folder, { width, height }, pixels, bottomUp) {
  const image = new ImageData(width, height);
  for (let y = 0; y < height; y++) image.data.set(pixels.subarray(4 * width * y, 4 * width * (y + 1)), 4 * width * (bottomUp ? height - 1 - y : y));
  for (let i = 3; i < image.data.length; i += 4) image.data[i] = 255;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d').putImageData(image, 0, 0);
  save(folder, canvas);
}

export async function finish() {
  await Promise.all(uploads);
  await fetch('/errors', { method: 'POST', body: errors.slice(0, 400).join('\n') });
}

function fail(reason) {
  errors.push(String(reason));
  return finish();
}
