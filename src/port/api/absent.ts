/**
 * What Flash has, so that a name which Twips lacks can be told from a misspelt one. A name that
 * Twips does have is never looked for here.
 */

/** Classes and functions, by package. */
export const FLASH_DEFINITIONS: Record<string, string> = {
  'flash.accessibility': 'AccessibilityImplementation ISearchableText ISimpleTextSelection',
  'flash.concurrent': 'Condition Mutex',
  'flash.desktop': 'ClipboardTransferMode NativeApplication',
  'flash.display': 'AVM1Movie ActionScriptVersion BitmapCompressColorSpace BitmapEncodingColorSpace FocusDirection IDrawCommand JPEGXREncoderOptions MorphShape NativeMenu NativeMenuItem NativeWindow SWFVersion Screen Stage3D StageOrientation',
  'flash.display3D': 'Context3D Context3DBlendFactor Context3DBufferUsage Context3DClearMask Context3DCompareMode Context3DMipFilter Context3DProfile Context3DProgramType Context3DRenderMode Context3DStencilAction Context3DTextureFilter Context3DTextureFormat Context3DTriangleFace Context3DVertexBufferFormat Context3DWrapMode IndexBuffer3D Program3D VertexBuffer3D',
  'flash.display3D.textures': 'CubeTexture RectangleTexture Texture TextureBase VideoTexture',
  'flash.events': 'DRMErrorEvent DRMStatusEvent GameInputEvent GeolocationEvent IMEEvent NetDataEvent NetFilterEvent NetMonitorEvent OutputProgressEvent PressAndTapGestureEvent SoftKeyboardEvent SoftKeyboardTrigger StageVideoAvailabilityEvent StageVideoEvent SyncEvent ThrottleEvent ThrottleType VideoEvent',
  'flash.filesystem': 'File FileMode FileStream',
  'flash.globalization': 'Collator CollatorMode CurrencyFormatter CurrencyParseResult DateTimeFormatter DateTimeNameContext DateTimeNameStyle DateTimeStyle LastOperationStatus LocaleID NationalDigitsType NumberFormatter NumberParseResult StringTools',
  'flash.media': 'H264Level H264Profile H264VideoStreamSettings MicrophoneEnhancedMode MicrophoneEnhancedOptions SoundCodec StageVideo StageVideoAvailability VideoCodec VideoStatus VideoStreamSettings scanHardware',
  'flash.net': 'GroupSpecifier IDynamicPropertyOutput IDynamicPropertyWriter NetGroup NetGroupInfo NetMonitor NetStreamAppendBytesAction NetStreamInfo NetStreamPlayOptions NetStreamPlayTransitions Responder SecureSocket Socket XMLSocket',
  'flash.printing': 'PrintJob PrintJobOptions PrintJobOrientation',
  'flash.profiler': 'Telemetry profile',
  'flash.sampler': 'DeleteObjectSample NewObjectSample Sample StackFrame clearSamples getMemberNames getSampleCount getSamples getSize pauseSampling startSampling stopSampling',
  'flash.sensors': 'Geolocation',
  'flash.system': 'MessageChannel MessageChannelState SystemUpdater SystemUpdaterType Worker WorkerDomain WorkerState',
  'flash.text': 'CSMSettings StaticText TextColorType TextDisplayMode TextExtent TextFormatDisplay TextRenderer TextRun TextSnapshot',
  'flash.text.engine': 'BreakOpportunity DigitCase DigitWidth EastAsianJustifier GraphicElement JustificationStyle LigatureLevel LineJustification SpaceJustifier TabAlignment TabStop TextBaseline TextJustifier TextLineCreationResult TextLineMirrorRegion TextLineValidity TextRotation TypographicCase',
  'flash.trace': 'Trace',
  'flash.ui': 'GameInput GameInputControl GameInputDevice',
  'flash.xml': 'XMLParser XMLTag',
};

/** Members, by the class that declares them. */
export const FLASH_MEMBERS: Record<string, string> = {
  ApplicationDomain: 'MIN_DOMAIN_MEMORY_LENGTH domainMemory',
  ByteArray: 'atomicCompareAndSwapIntAt atomicCompareAndSwapLength shareable',
  Camera: 'copyToByteArray',
  Capabilities: 'maxLevelIDC serverString',
  Clipboard: 'setDataHandler',
  CompressionAlgorithm: 'LZMA',
  ContentElement: 'GRAPHIC_ELEMENT eventMirror groupElement text textBlock textBlockBeginIndex textRotation',
  ContextMenuEvent: 'isMouseTargetInaccessible',
  ContextMenuItem: 'systemClearMenuItem systemCopyLinkMenuItem systemCopyMenuItem systemCutMenuItem systemOpenLinkMenuItem systemPasteMenuItem systemSelectAllMenuItem',
  DisplayObjectContainer: 'stopAllMovieClips textSnapshot',
  ElementFormat: 'breakOpportunity digitCase digitWidth ligatureLevel typographicCase',
  Event: 'BROWSER_ZOOM_CHANGE CHANNEL_MESSAGE CHANNEL_STATE CONTEXT3D_CREATE FRAME_LABEL SUSPEND TEXTURE_READY VIDEO_FRAME WORKER_STATE CLOSING DISPLAYING EXITING HTML_BOUNDS_CHANGE HTML_DOM_INITIALIZE HTML_RENDER LOCATION_CHANGE NETWORK_CHANGE STANDARD_ERROR_CLOSE STANDARD_INPUT_CLOSE STANDARD_OUTPUT_CLOSE USER_IDLE USER_PRESENT',
  FocusEvent: 'direction',
  FontDescription: 'isDeviceFontCompatible isFontCompatible',
  GestureEvent: 'controlKey',
  GroupElement: 'getElementAtCharIndex getElementIndex groupElements mergeTextElements replaceElements splitTextElement ungroupElements',
  HTTPStatusEvent: 'HTTP_RESPONSE_STATUS responseHeaders responseURL',
  IME: 'compositionAbandoned compositionSelectionChanged doConversion setCompositionString',
  IOErrorEvent: 'STANDARD_ERROR_IO_ERROR STANDARD_INPUT_IO_ERROR STANDARD_OUTPUT_IO_ERROR',
  KeyboardEvent: 'commandKey controlKey',
  LoaderInfo: 'childSandboxBridge getLoaderInfoByDefinition parentSandboxBridge',
  Microphone: 'enhancedOptions getEnhancedMicrophone',
  MouseEvent: 'clickCount commandKey controlKey',
  NetConnection: 'addHeader call connectedProxyType defaultObjectEncoding farID farNonce maxPeerConnections nearID nearNonce protocol unconnectedPeerStreams usingTLS',
  NetStream: 'CONNECT_TO_FMS DIRECT_CONNECTIONS appendBytes appendBytesAction attach attachAudio attachCamera audioReliable audioSampleAccess backBufferLength backBufferTime bufferTimeMax dataReliable farID farNonce inBufferSeek info liveDelay maxPauseBufferTime multicastAvailabilitySendToAll multicastAvailabilityUpdatePeriod multicastFetchPeriod multicastInfo multicastPushNeighborLimit multicastRelayMarginDuration multicastWindowDuration nearNonce objectEncoding onPeerConnect peerStreams play2 preloadEmbeddedData publish receiveAudio receiveVideo receiveVideoFPS resetDRMVouchers send setDRMAuthenticationCredentials step videoReliable videoSampleAccess',
  ObjectEncoding: 'dynamicPropertyWriter',
  ProgressEvent: 'STANDARD_ERROR_DATA STANDARD_INPUT_PROGRESS STANDARD_OUTPUT_DATA',
  SharedObject: 'connect fps getRemote send',
  Stage: 'allowsFullScreenInteractive browserZoomFactor displayContextInfo mouseLock nativeWindow stage3Ds stageVideos',
  System: 'ime processCPUUsage vmVersion',
  TextBlock: 'applyNonLinearFontScaling baselineFontDescription baselineFontSize baselineZero bidiLevel dump findNextAtomBoundary findNextWordBoundary findPreviousAtomBoundary findPreviousWordBoundary firstInvalidLine getTextLineAtCharIndex lineRotation recreateTextLine releaseLineCreationData tabStops textJustifier textLineCreationResult',
  TextField: 'getRawText getXMLText insertXMLText pasteRichText',
  TextLine: 'dump flushAtomData getAtomBidiLevel getAtomCenter getAtomGraphic getAtomIndexAtCharIndex getAtomIndexAtPoint getAtomTextBlockBeginIndex getAtomTextBlockEndIndex getAtomTextRotation getAtomWordBoundaryOnLeft getBaselinePosition getMirrorRegion hasGraphicElement hasTabs mirrorRegions totalAscent totalDescent totalHeight unjustifiedTextWidth validity',
  TouchEvent: 'commandKey controlKey',
  URLRequest: 'followRedirects userAgent',
};

/** Adobe's own libraries, which came with its tools and not with a program's source. */
export const ADOBE_PACKAGES = /^(?:flash|flashx|fl|mx|spark|adobe|air|avmplus|avm2)\./;
