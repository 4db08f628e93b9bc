// Sends frames and errors to the test that serves this page.

const errors = [];
const uploads = [];
console.error = (...parts) => errors.push(parts.join(' '));
addEventListener('error', (event) => fail(event.error?.stack ?? event.message));
addEventListener('unhandledrejection', (event) => fail(event.reason?.stack ?? event.reason));

export const loadStage = async () => (await fetch('/stage.json')).json();

// source: a canvas that has just been drawn, or a data URL.
export function save(folder, source) {
  const url = typeof source === 'string' ? source : source.toDataURL();
  uploads.push(fetch(url).then((png) => png.blob()).then((body) => fetch(`/${folder}/frame.png`, { method: 'POST', body })));
}

export async function finish() {
  await Promise.all(uploads);
  await fetch('/errors', { method: 'POST', body: errors.slice(0, 400).join('\n') });
}

function fail(reason) {
  errors.push(String(reason));
  return finish();
}
