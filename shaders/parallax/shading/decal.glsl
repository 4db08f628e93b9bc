// What keeps a decal in front of the surface that it lies on.

// A decal is drawn this share of the way to the eye. That leaves it in its place on the screen, and is more than a
// 24-bit depth buffer rounds by, up to 16000 times the distance of the near plane.
const float DECAL_LIFT = 0.001;
