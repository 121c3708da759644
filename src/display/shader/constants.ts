/**
 * The types that a shader's parameters can have.
 * @flash flash.display
 */
export class ShaderParameterType {
  static readonly BOOL = 'bool';
  static readonly BOOL2 = 'bool2';
  static readonly BOOL3 = 'bool3';
  static readonly BOOL4 = 'bool4';
  static readonly FLOAT = 'float';
  static readonly FLOAT2 = 'float2';
  static readonly FLOAT3 = 'float3';
  static readonly FLOAT4 = 'float4';
  static readonly INT = 'int';
  static readonly INT2 = 'int2';
  static readonly INT3 = 'int3';
  static readonly INT4 = 'int4';
  static readonly MATRIX2X2 = 'matrix2x2';
  static readonly MATRIX3X3 = 'matrix3x3';
  static readonly MATRIX4X4 = 'matrix4x4';
}

/**
 * The values of `Shader.precisionHint`. Both run in 32-bit floats.
 * @flash flash.display
 */
export class ShaderPrecision {
  static readonly FAST = 'fast';
  static readonly FULL = 'full';
}
