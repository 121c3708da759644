/** The bases that Adobe's compiler gives embedded files, to which programs cast them. */

import { Bitmap } from '../display/index.js';
import { ByteArray, Sound } from '../platform/index.js';

/**
 * An embedded image.
 * @flash mx.core
 */
export class BitmapAsset extends Bitmap {}

/**
 * Embedded bytes.
 * @flash mx.core
 */
export class ByteArrayAsset extends ByteArray {}

/**
 * An embedded sound.
 * @flash mx.core
 */
export class SoundAsset extends Sound {}
