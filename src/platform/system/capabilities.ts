/** Flash's short and long names for the system. */
function platform(): [short: string, long: string] {
  const agent = globalThis.navigator?.userAgent ?? '';
  if (agent.includes('Windows')) return ['WIN', 'Windows'];
  if (agent.includes('Android')) return ['AND', 'Linux'];
  return agent.includes('Mac OS') ? ['MAC', 'Mac OS'] : ['LNX', 'Linux'];
}

/**
 * What the player and the machine can do.
 * @flash flash.system
 */
export class Capabilities {
  static readonly avHardwareDisable: boolean = false;
  /** What Flash reported on every desktop. */
  static readonly cpuArchitecture: string = 'x86';
  static readonly hasAccessibility: boolean = false;
  static readonly hasAudio: boolean = true;
  static readonly hasAudioEncoder: boolean = false;
  static readonly hasEmbeddedVideo: boolean = false;
  static readonly hasIME: boolean = true;
  static readonly hasMP3: boolean = true;
  static readonly hasPrinting: boolean = false;
  static readonly hasScreenBroadcast: boolean = false;
  static readonly hasScreenPlayback: boolean = false;
  static readonly hasStreamingAudio: boolean = true;
  static readonly hasStreamingVideo: boolean = true;
  static readonly hasTLS: boolean = true;
  static readonly hasVideoEncoder: boolean = false;
  static readonly isDebugger: boolean = false;
  static readonly isEmbeddedInAcrobat: boolean = false;
  static readonly localFileReadDisable: boolean = true;
  static readonly pixelAspectRatio: number = 1;
  static readonly playerType: string = 'PlugIn';
  static readonly screenColor: string = 'color';
  /** What Flash reported in every browser, whatever the screen. */
  static readonly screenDPI: number = 72;
  static readonly supports32BitProcesses: boolean = true;
  static readonly supports64BitProcesses: boolean = true;

  /** The user's language, such as `en`. Only Chinese has a region. */
  static get language(): string {
    const tag = globalThis.navigator?.language ?? 'en';
    if (!tag.startsWith('zh')) return tag.split('-')[0];
    return /TW|HK|Hant/.test(tag) ? 'zh-TW' : 'zh-CN';
  }

  /** `Windows`, `Mac OS` or `Linux`. */
  static get os(): string {
    return platform()[1];
  }

  /** `Twips`, and the system. */
  static get manufacturer(): string {
    return `Twips ${platform()[1]}`;
  }

  /** The system, and the first Flash Player that had all of `Graphics`: `WIN 11,6,0,0`. */
  static get version(): string {
    return `${platform()[0]} 11,6,0,0`;
  }

  /** The screen's width, in CSS pixels. */
  static get screenResolutionX(): number {
    return globalThis.screen?.width ?? 0;
  }

  /** The screen's height, in CSS pixels. */
  static get screenResolutionY(): number {
    return globalThis.screen?.height ?? 0;
  }

  /** `finger` or `none`. */
  static get touchscreenType(): string {
    return globalThis.navigator?.maxTouchPoints ? 'finger' : 'none';
  }
}

/**
 * Values of `Capabilities.touchscreenType`.
 * @flash flash.system
 */
export class TouchscreenType {
  static readonly FINGER = 'finger';
  static readonly NONE = 'none';
  static readonly STYLUS = 'stylus';
}
