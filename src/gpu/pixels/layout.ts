// Written by `npm run generate` from the shaders, which say what each thing means. Do not edit.
// STRUCT_FIELD is where a field starts and STRUCT_WORDS is the struct's size, in 32-bit words.

// wgsl/pixels/kernel.wgsl
export const DROPS_ALPHA = 256;
export const ANY_VARIANT = 512;
export const WINDOW_OFFSET = 0;
export const WINDOW_SIZE = 2;
export const WINDOW_ORIGIN = 4;
export const WINDOW_TEXEL_SIZE = 6;
export const WINDOW_WORDS = 8;
export const JOB_OUTPUT = 0;
export const JOB_FIRST = 8;
export const JOB_SECOND = 16;
export const JOB_TABLE = 24;
export const JOB_VARIANT = 25;
export const JOB_ARGS = 28;
export const JOB_WORDS = 52;

// wgsl/pixels/each-pixel.wgsl
export const BAND_WIDTH = 256;
export const BAND_HEIGHT = 16;
export const THREADS_ACROSS = 8;

// wgsl/pixels/blits.wgsl
export const BLIT_FILL = 0;
export const BLIT_RECOLOR = 1;
export const BLIT_COPY = 2;
export const BLIT_BLEND = 3;
export const BLIT_TILE_SHIFT = 3;
export const BLIT_ENTRY_WORDS = 3;

// wgsl/pixels/composite.wgsl
export const COMPOSITE_OVER = 0;
export const COMPOSITE_MASK = 1;
export const COMPOSITE_OVER_BLACK = 2;
export const COMPOSITE_COPY = 3;

// wgsl/pixels/points.wgsl
export const POINTS_KEEP_ALPHA = 0x10000000;
export const POINTS_WORKGROUP_SIZE = 64;

// wgsl/pixels/read-back.wgsl
export const READ_BACK_PART_CORNER = 0;
export const READ_BACK_PART_SIZE = 2;
export const READ_BACK_PART_ALPHA_ROWS = 4;
export const READ_BACK_PART_WORDS = 6;

// wgsl/filters/box.wgsl
export const BLUR_VERTICAL = 1;
export const BLUR_PACKS_ALPHA = 16;
export const BLUR_WORKGROUP_SIZE = 32;

// wgsl/filters/blur-narrow.wgsl
export const BLUR_SECOND_PASS = 2;
export const BLUR_THIRD_PASS = 4;
export const BLUR_TINY = 8;
export const BLUR_SMALL = 32;

// wgsl/filters/convolution-3x3.wgsl
export const CONVOLUTION_COLUMN_HEIGHT = 32;
export const CONVOLUTION_WORKGROUP_SIZE = 64;

// wgsl/filters/resample.wgsl
export const RESAMPLE_ENLARGE = 1;

// wgsl/filters/shade.wgsl
export const SHADE_BEVEL = 1;
export const SHADE_GRADIENT_LUT = 2;
export const SHADE_INNER = 4;
export const SHADE_BETWEEN = 8;
