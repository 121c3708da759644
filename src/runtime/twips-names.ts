// Written by scripts/generate-api.js from the declarations of Twips. Do not edit.
export const FLASH_PACKAGES: Record<string, string> = {
  '': 'ArgumentError DefinitionError Namespace QName SecurityError UninitializedError VerifyError Wonderfl XML XMLList',
  'flash.accessibility': 'Accessibility AccessibilityProperties',
  'flash.desktop': 'Clipboard ClipboardFormats',
  'flash.display':
    'Bitmap BitmapData BitmapDataChannel BlendMode CapsStyle ColorCorrection ColorCorrectionSupport DisplayObject DisplayObjectContainer FrameLabel GradientType Graphics GraphicsBitmapFill GraphicsEndFill GraphicsGradientFill GraphicsPath GraphicsPathCommand GraphicsPathWinding GraphicsShaderFill GraphicsSolidFill GraphicsStroke GraphicsTrianglePath IBitmapDrawable IGraphicsData IGraphicsFill IGraphicsPath IGraphicsStroke InteractiveObject InterpolationMethod JPEGEncoderOptions JointStyle LineScaleMode Loader LoaderInfo MovieClip PNGEncoderOptions PixelSnapping Scene Shader ShaderData ShaderInput ShaderJob ShaderParameter ShaderParameterType ShaderPrecision Shape SimpleButton SpreadMethod Sprite Stage StageAlign StageDisplayState StageQuality StageScaleMode TriangleCulling',
  'flash.errors':
    'EOFError IOError IllegalOperationError InvalidSWFError MemoryError ScriptTimeoutError StackOverflowError',
  'flash.events':
    'AccelerometerEvent ActivityEvent AsyncErrorEvent ContextMenuEvent DataEvent ErrorEvent Event EventDispatcher EventPhase FocusEvent FullScreenEvent GestureEvent GesturePhase HTTPStatusEvent IEventDispatcher IOErrorEvent KeyboardEvent MouseEvent NetStatusEvent ProgressEvent SampleDataEvent SecurityErrorEvent ShaderEvent StatusEvent TextEvent TimerEvent TouchEvent TransformGestureEvent UncaughtErrorEvent UncaughtErrorEvents',
  'flash.external': 'ExternalInterface',
  'flash.filters':
    'BevelFilter BitmapFilter BitmapFilterQuality BitmapFilterType BlurFilter ColorMatrixFilter ConvolutionFilter DisplacementMapFilter DisplacementMapFilterMode DropShadowFilter GlowFilter GradientBevelFilter GradientGlowFilter ShaderFilter',
  'flash.geom':
    'ColorTransform Matrix Matrix3D Orientation3D PerspectiveProjection Point Rectangle Transform Utils3D Vector3D',
  'flash.media':
    'Camera ID3Info Microphone Sound SoundChannel SoundLoaderContext SoundMixer SoundTransform Video',
  'flash.net':
    'FileFilter FileReference FileReferenceList LocalConnection NetConnection NetStream ObjectEncoding SharedObject SharedObjectFlushStatus URLLoader URLLoaderDataFormat URLRequest URLRequestHeader URLRequestMethod URLStream URLVariables',
  'flash.sensors': 'Accelerometer',
  'flash.system':
    'ApplicationDomain Capabilities IME IMEConversionMode ImageDecodingPolicy JPEGLoaderContext LoaderContext Security SecurityDomain SecurityPanel System TouchscreenType',
  'flash.text':
    'AntiAliasType Font FontStyle FontType GridFitType StyleSheet TextField TextFieldAutoSize TextFieldType TextFormat TextFormatAlign TextInteractionMode TextLineMetrics',
  'flash.text.engine':
    'CFFHinting ContentElement ElementFormat FontDescription FontLookup FontMetrics FontPosture FontWeight GroupElement Kerning RenderingMode TextBlock TextElement TextLine',
  'flash.ui':
    'ContextMenu ContextMenuBuiltInItems ContextMenuClipboardItems ContextMenuItem KeyLocation Keyboard KeyboardType Mouse MouseCursor MouseCursorData Multitouch MultitouchInputMode',
  'flash.utils':
    'ByteArray CompressionAlgorithm Dictionary Endian IDataInput IDataOutput IExternalizable Proxy Timer',
  'flash.xml': 'XMLDocument XMLNode XMLNodeType',
  'mx.core': 'BitmapAsset ByteArrayAsset SoundAsset',
  'mx.utils': 'Base64Decoder Base64Encoder',
};

export const DYNAMIC_CLASSES: string[] = [
  'XML',
  'XMLList',
  'MovieClip',
  'ShaderData',
  'ShaderInput',
  'ShaderParameter',
  'ID3Info',
  'URLVariables',
  'StyleSheet',
  'Dictionary',
];

export const MOVIE_CLIP_FIELDS: string[] = [
  'trackAsMenu',
  'contextMenu',
  'accessibilityImplementation',
  'needsSoftKeyboard',
  'softKeyboardInputAreaOfInterest',
  'accessibilityProperties',
  'metaData',
];
