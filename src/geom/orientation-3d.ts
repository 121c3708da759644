/**
 * The ways in which `Matrix3D.decompose` and `recompose` write a rotation.
 * @flash flash.geom
 */
export class Orientation3D {
  /** x, y and z are the axis, and w the angle in radians. */
  static readonly AXIS_ANGLE = 'axisAngle';
  /** Radians about x, then y, then z. */
  static readonly EULER_ANGLES = 'eulerAngles';
  /** A unit quaternion, with its real part in w. */
  static readonly QUATERNION = 'quaternion';
}
