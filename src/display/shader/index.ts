export { ShaderParameterType, ShaderPrecision } from './constants.js';
export { ShaderData, ShaderInput, ShaderParameter } from './shader-data.js';
export { ShaderEvent } from './shader-event.js';
export { ShaderJob } from './shader-job.js';
export { ShaderFilter } from './shader-filter.js';
export { Shader } from './shader.js';
