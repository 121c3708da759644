import type { Untyped } from '../../lang/index.js';
import type { ApplicationDomain, SecurityDomain } from '../../platform/system/domains.js';
import type { DisplayObjectContainer } from '../list/display-object-container.js';

/**
 * Values of `LoaderContext.imageDecodingPolicy`.
 * @flash flash.system
 */
export class ImageDecodingPolicy {
  static readonly ON_DEMAND = 'onDemand';
  static readonly ON_LOAD = 'onLoad';
}

/**
 * Options for a `Loader`. Those about security have no effect: CORS decides what may be loaded.
 * @flash flash.system
 */
export class LoaderContext {
  checkPolicyFile: boolean;
  applicationDomain: ApplicationDomain | null;
  securityDomain: SecurityDomain | null;
  allowCodeImport: boolean = true;
  allowLoadBytesCodeExecution: boolean = true;
  /** Has no effect: an image is always decoded as it loads. */
  imageDecodingPolicy: string = ImageDecodingPolicy.ON_DEMAND;
  /** What `contentLoaderInfo.parameters` will hold. */
  parameters: Untyped = null;
  /** Where the content is to go, in place of the loader. */
  requestedContentParent: DisplayObjectContainer | null = null;

  constructor(
    checkPolicyFile: boolean = false,
    applicationDomain: ApplicationDomain | null = null,
    securityDomain: SecurityDomain | null = null,
  ) {
    this.checkPolicyFile = checkPolicyFile;
    this.applicationDomain = applicationDomain;
    this.securityDomain = securityDomain;
  }
}

/**
 * A `LoaderContext` for a JPEG file.
 * @flash flash.system
 */
export class JPEGLoaderContext extends LoaderContext {
  /** Has no effect: the browser decodes the image. */
  deblockingFilter: number;

  constructor(
    deblockingFilter: number = 0,
    checkPolicyFile: boolean = false,
    applicationDomain: ApplicationDomain | null = null,
    securityDomain: SecurityDomain | null = null,
  ) {
    super(checkPolicyFile, applicationDomain, securityDomain);
    this.deblockingFilter = deblockingFilter;
  }
}
