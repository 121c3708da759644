// The CPU's side of wgsl/raster/layout.wgsl and texture.wgsl, which say what each thing means. A
// test holds every constant here to its namesake there.

export const TEXTURED = 1;
export const OPAQUE = 2;
export const WHOLE_PIXELS = 4;
export const SNAPPED = 8;
export const QUARTER_TURNED = 16;
export const HINTED_TO_CORNERS = 32;
export const HINTED_TO_CENTRES = 64;
export const ROUND_CAPS = 128;
export const SQUARE_CAPS = 256;
export const ROUND_JOINTS = 512;
export const MITER_JOINTS = 1024;
export const NO_CLIP = 0xffffffff;

export const FLAT = 0;
export const NEEDS_SAMPLES = 1;
export const NEEDS_TEXELS = 2;
export const CLASS_COUNT = 5;

export const GRADIENT = 1;
export const RADIAL = 2;
export const REPEAT = 4;
export const REFLECT = 8;
export const SMOOTH = 16;
export const TINTED = 32;
export const PERSPECTIVE = 64;
