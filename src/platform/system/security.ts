/**
 * Flash's sandbox settings. They are accepted and have no effect: the browser's rules apply.
 * @flash flash.system
 */
export class Security {
  static readonly APPLICATION = 'application';
  static readonly LOCAL_TRUSTED = 'localTrusted';
  static readonly LOCAL_WITH_FILE = 'localWithFile';
  static readonly LOCAL_WITH_NETWORK = 'localWithNetwork';
  static readonly REMOTE = 'remote';

  /** Always `REMOTE`. */
  static readonly sandboxType: string = 'remote';
  static exactSettings: boolean = true;

  /** The page's origin, with a slash after it. */
  static get pageDomain(): string | null {
    return globalThis.location ? `${location.origin}/` : null;
  }

  static allowDomain(..._domains: unknown[]): void {}

  static allowInsecureDomain(..._domains: unknown[]): void {}

  static loadPolicyFile(_url: string): void {}

  static showSettings(_panel: string = 'default'): void {}
}

/**
 * What `Security.showSettings` takes.
 * @flash flash.system
 */
export class SecurityPanel {
  static readonly CAMERA = 'camera';
  static readonly DEFAULT = 'default';
  static readonly DISPLAY = 'display';
  static readonly LOCAL_STORAGE = 'localStorage';
  static readonly MICROPHONE = 'microphone';
  static readonly PRIVACY = 'privacy';
  static readonly SETTINGS_MANAGER = 'settingsManager';
}
