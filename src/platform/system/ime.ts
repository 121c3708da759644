/**
 * Values of `IME.conversionMode`.
 * @flash flash.system
 */
export class IMEConversionMode {
  static readonly ALPHANUMERIC_FULL = 'ALPHANUMERIC_FULL';
  static readonly ALPHANUMERIC_HALF = 'ALPHANUMERIC_HALF';
  static readonly CHINESE = 'CHINESE';
  static readonly JAPANESE_HIRAGANA = 'JAPANESE_HIRAGANA';
  static readonly JAPANESE_KATAKANA_FULL = 'JAPANESE_KATAKANA_FULL';
  static readonly JAPANESE_KATAKANA_HALF = 'JAPANESE_KATAKANA_HALF';
  static readonly KOREAN = 'KOREAN';
  static readonly UNKNOWN = 'UNKNOWN';
}

/**
 * The input method. Its settings are kept, to no effect. Games turn it off to get their keys, and
 * a browser uses it only in text fields anyway.
 * @flash flash.system
 */
export class IME {
  static readonly isSupported: boolean = false;
  static enabled: boolean = false;
  static conversionMode: string = 'UNKNOWN';
}
