/**
 * What Flash has, so that a name which Twips lacks can be told from a misspelt one. A name that
 * Twips does have is never looked for here.
 */

/** Classes and functions, by package. */
export const FLASH_DEFINITIONS: Record<string, string> = {
  '': ' UninitializedError',
  'flash.accessibility':
    'Accessibility AccessibilityImplementation AccessibilityProperties ISearchableText ISimpleTextSelection',
  'flash.concurrent': 'Condition Mutex',
  'flash.desktop': 'Clipboard ClipboardFormats ClipboardTransferMode NativeApplication',
  'flash.display':
    'AVM1Movie ActionScriptVersion BitmapCompressColorSpace BitmapEncodingColorSpace FocusDirection IDrawCommand JPEGXREncoderOptions MorphShape NativeMenu NativeMenuItem NativeWindow SWFVersion Screen ShaderJob Stage3D StageOrientation',
  'flash.display3D':
    'Context3D Context3DBlendFactor Context3DBufferUsage Context3DClearMask Context3DCompareMode Context3DMipFilter Context3DProfile Context3DProgramType Context3DRenderMode Context3DStencilAction Context3DTextureFilter Context3DTextureFormat Context3DTriangleFace Context3DVertexBufferFormat Context3DWrapMode IndexBuffer3D Program3D VertexBuffer3D',
  'flash.display3D.textures': 'CubeTexture RectangleTexture Texture TextureBase VideoTexture',
  'flash.errors': 'InvalidSWFError ScriptTimeoutError StackOverflowError',
  'flash.events':
    'AccelerometerEvent ActivityEvent DRMErrorEvent DRMStatusEvent DataEvent GameInputEvent GeolocationEvent GestureEvent GesturePhase IMEEvent NetDataEvent NetFilterEvent NetMonitorEvent NetStatusEvent OutputProgressEvent PressAndTapGestureEvent SampleDataEvent ShaderEvent SoftKeyboardEvent SoftKeyboardTrigger StageVideoAvailabilityEvent StageVideoEvent StatusEvent SyncEvent ThrottleEvent ThrottleType TouchEvent TransformGestureEvent VideoEvent',
  'flash.external': 'ExternalInterface',
  'flash.filesystem': 'File FileMode FileStream',
  'flash.globalization':
    'Collator CollatorMode CurrencyFormatter CurrencyParseResult DateTimeFormatter DateTimeNameContext DateTimeNameStyle DateTimeStyle LastOperationStatus LocaleID NationalDigitsType NumberFormatter NumberParseResult StringTools',
  'flash.media':
    'Camera H264Level H264Profile H264VideoStreamSettings ID3Info Microphone MicrophoneEnhancedMode MicrophoneEnhancedOptions Sound SoundChannel SoundCodec SoundLoaderContext SoundMixer SoundTransform StageVideo StageVideoAvailability Video VideoCodec VideoStatus VideoStreamSettings scanHardware',
  'flash.net':
    'FileFilter FileReference FileReferenceList GroupSpecifier IDynamicPropertyOutput IDynamicPropertyWriter LocalConnection NetConnection NetGroup NetGroupInfo NetMonitor NetStream NetStreamAppendBytesAction NetStreamInfo NetStreamPlayOptions NetStreamPlayTransitions ObjectEncoding Responder SecureSocket SharedObject SharedObjectFlushStatus Socket URLStream XMLSocket getClassByAlias registerClassAlias sendToURL',
  'flash.printing': 'PrintJob PrintJobOptions PrintJobOrientation',
  'flash.profiler': 'Telemetry profile showRedrawRegions',
  'flash.sampler':
    'DeleteObjectSample NewObjectSample Sample StackFrame clearSamples getMemberNames getSampleCount getSamples getSize pauseSampling startSampling stopSampling',
  'flash.sensors': 'Accelerometer Geolocation',
  'flash.system':
    'IME IMEConversionMode JPEGLoaderContext MessageChannel MessageChannelState SecurityPanel SystemUpdater SystemUpdaterType TouchscreenType Worker WorkerDomain WorkerState fscommand',
  'flash.text':
    'CSMSettings StaticText TextColorType TextDisplayMode TextExtent TextFormatDisplay TextRenderer TextRun TextSnapshot',
  'flash.text.engine':
    'BreakOpportunity CFFHinting ContentElement DigitCase DigitWidth EastAsianJustifier ElementFormat FontDescription FontLookup FontMetrics FontPosture FontWeight GraphicElement GroupElement JustificationStyle Kerning LigatureLevel LineJustification RenderingMode SpaceJustifier TabAlignment TabStop TextBaseline TextBlock TextElement TextJustifier TextLine TextLineCreationResult TextLineMirrorRegion TextLineValidity TextRotation TypographicCase',
  'flash.trace': 'Trace',
  'flash.ui': 'GameInput GameInputControl GameInputDevice Multitouch MultitouchInputMode',
  'flash.utils': 'IDataInput IDataOutput IExternalizable Proxy describeType',
  'flash.xml': 'XMLDocument XMLNode XMLNodeType XMLParser XMLTag',
};

/** Members, by the class that declares them. */
export const FLASH_MEMBERS: Record<string, string> = {
  DisplayObject:
    'accessibilityProperties blendShader globalToLocal3D local3DToGlobal metaData rotationX rotationY rotationZ scale9Grid scaleZ z',
  DisplayObjectContainer: 'stopAllMovieClips textSnapshot',
  Sprite: 'soundTransform startTouchDrag stopTouchDrag',
  SimpleButton: 'soundTransform',
  Stage:
    'allowsFullScreen allowsFullScreenInteractive browserZoomFactor contentsScaleFactor displayContextInfo isFocusInaccessible mouseLock nativeWindow softKeyboardRect stage3Ds stageVideos wmodeGPU',
  Transform: 'getRelativeMatrix3D matrix3D perspectiveProjection',
  Graphics: 'readGraphicsData',
  LoaderInfo:
    'actionScriptVersion childSandboxBridge getLoaderInfoByDefinition isURLInaccessible parentSandboxBridge sharedEvents swfVersion',
  ApplicationDomain:
    'MIN_DOMAIN_MEMORY_LENGTH domainMemory getDefinition getQualifiedDefinitionNames hasDefinition',
  ByteArray: 'atomicCompareAndSwapIntAt atomicCompareAndSwapLength shareable',
  CompressionAlgorithm: 'LZMA',
  Font: 'enumerateFonts hasGlyphs registerFont',
  System: 'disposeXML ime processCPUUsage vmVersion',
  TextField: 'getImageReference getRawText getTextRuns getXMLText insertXMLText pasteRichText',
};

/** Adobe's own libraries, which came with its tools and not with a program's source. */
export const ADOBE_PACKAGES = /^(?:flash|flashx|fl|mx|spark|adobe|air|avmplus|avm2)\./;
