// The CPU's side of wgsl/raster/layout.wgsl and texture.wgsl, which say what each thing means. A
// test holds every constant here to its namesake there.

export const TEXTURED = 0x100000;
export const OPAQUE = 0x200000;
export const ADDITIVE = 0x400000;
export const SNAPPED = 4;
export const QUARTER_TURNED = 8;
export const HINTED_TO_CORNERS = 16;
export const HINTED_TO_CENTRES = 32;
export const ROUND_CAPS = 64;
export const SQUARE_CAPS = 128;
export const ROUND_JOINTS = 256;
export const MITER_JOINTS = 512;

export const FLAT_TILES = 0;
export const SOLID_TILES = 1;
export const TEXTURED_TILES = 2;
export const SAMPLED_STRIPS = 3;
export const QUEUE_COUNT = 4;
export const STRIPS_PER_TILE = 16;

export const GRADIENT = 1;
export const RADIAL = 2;
export const REPEAT = 4;
export const REFLECT = 8;
export const SMOOTH = 16;
export const TRANSFORMS_COLOR = 32;
export const PERSPECTIVE = 64;
export const TRANSPARENT = 128;
export const MAPPED = 256;
