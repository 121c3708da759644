/** The controls for a layer's line, fill and filters. */
import { Plus, X } from 'lucide';
import type {
  BlurSettings,
  GradientFill,
  LayerFill,
  LightSettings,
  StrokeLayer,
} from 'twips/scene';
import { element, icon, iconButton } from '../dom.js';
import { DEGREES, PERCENT, presence, whole, type Form } from './form.js';

// prettier-ignore
const INKS = {
  Ink: 0x1f2937, Grey: 0x8b93a1, White: 0xffffff, Red: 0xe5484d, Orange: 0xf2842f,
  Gold: 0xf0b90b, Green: 0x30a46c, Blue: 0x2f6df6, Violet: 0x8e4ec6,
};
// prettier-ignore
const WASHES = {
  Ink: 0x1f2937, Mist: 0xdde1e8, White: 0xffffff, Rose: 0xffb3b3, Peach: 0xffd9a0,
  Butter: 0xfff0a6, Mint: 0xb4e9c8, Sky: 0xb5d4ff, Lilac: 0xdcc4f5,
};
const MAX_STOPS = 15;
const PIXELS = { min: 0, max: 64, step: 0.5, unit: 'px' };

export function buildLineForm(form: Form<StrokeLayer>): void {
  const initial = {
    thickness: 3,
    color: INKS.Ink,
    alpha: 1,
    caps: 'round',
    joints: 'round',
  } as const;
  const line = form.toggle('Draw the line', presence('line', initial)).within(({ line }) => line);
  line
    .within((settings) => !settings.gradient && settings)
    .swatches('color', INKS)
    .ink('Colour');
  line
    .slider('Width', 'thickness', PIXELS)
    .choice('Caps', 'caps', ['round', 'square', 'none'])
    .choice('Joints', 'joints', ['round', 'bevel', 'miter'])
    .toggle('Gradient', {
      get: ({ gradient }) => !!gradient,
      set: (settings, isOn) => {
        const solid = { type: 'solid', color: settings.color, alpha: settings.alpha } as const;
        settings.gradient = isOn
          ? (converted(settings.gradient ?? solid, 'linear') as GradientFill)
          : undefined;
      },
    });
  buildGradientForm(line.within(({ gradient }) => gradient));
}

/** The fill as another type, keeping what it can of its colours. */
function converted(fill: LayerFill | null, type: LayerFill['type']): LayerFill {
  const { color, alpha } =
    fill?.type === 'solid' ? fill : (fill?.stops[0] ?? { color: WASHES.Peach, alpha: 1 });
  if (type === 'solid') return { type, color, alpha };
  if (fill && fill.type !== 'solid') return { ...fill, type };
  const stops = [
    { color, alpha, ratio: 0 },
    { color: INKS.Red, alpha: 1, ratio: 255 },
  ];
  return { type, stops, angle: 90 };
}

export function buildFillForm(form: Form<StrokeLayer>): void {
  form.choice<LayerFill['type'] | 'none'>(
    '',
    {
      get: ({ fill }) => fill?.type ?? 'none',
      set: (layer, type) => (layer.fill = type === 'none' ? null : converted(layer.fill, type)),
    },
    ['none', 'solid', 'linear', 'radial'],
  );
  form
    .within(({ fill }) => fill?.type === 'solid' && fill)
    .swatches('color', WASHES)
    .ink('Colour');

  buildGradientForm(form.within(({ fill }) => fill?.type !== 'solid' && fill));
  form
    .within((layer) => layer.fill && layer)
    .menu('Overlaps', 'winding', {
      evenOdd: 'Make holes (even-odd)',
      nonZero: 'Go by direction (non-zero)',
    });
}

function buildGradientForm(gradient: Form<GradientFill>): void {
  // An imported gradient has a place of its own, which it gives up to be turned.
  const set = (fill: GradientFill, angle: number): void =>
    void Object.assign(fill, { angle, matrix: undefined });
  gradient
    .within((fill) => fill.type === 'linear' && fill)
    .slider('Angle', { get: ({ angle }) => angle, set }, DEGREES);
  for (let i = 0; i < MAX_STOPS; i++)
    buildStopForm(
      gradient.within((fill) => i < fill.stops.length && fill, 'form group'),
      i,
    );
  const addButton = element('button', { className: 'button' }, icon(Plus), 'Add a stop');
  gradient.action(addButton, addStop, ({ stops }) => stops.length < MAX_STOPS);
}

function buildStopForm(form: Form<GradientFill>, i: number): void {
  form.within(({ stops }) => stops[i]).ink(`Stop ${i + 1}`);
  // Flash does not sort stops, so one may not pass its neighbours.
  const set = ({ stops }: GradientFill, share: number): void => {
    stops[i].ratio = Math.min(
      Math.max(Math.round(share * 255), stops[i - 1]?.ratio ?? 0),
      stops[i + 1]?.ratio ?? 255,
    );
  };
  form.slider(
    'Position',
    { get: ({ stops }) => Math.round(stops[i].ratio / 2.55) / 100, set },
    PERCENT,
  );
  form.action(
    iconButton(X, `Remove stop ${i + 1}`),
    ({ stops }) => stops.splice(i, 1),
    ({ stops }) => stops.length > 2,
  );
}

/** Adds a stop in the middle of the widest gap. */
function addStop({ stops }: GradientFill): void {
  const ratios = [0, ...stops.map(({ ratio }) => ratio), 255];
  const gaps = ratios.slice(1).map((ratio, i) => ratio - ratios[i]);
  const at = gaps.indexOf(Math.max(...gaps));
  stops.splice(at, 0, { ...stops[Math.max(at - 1, 0)], ratio: ratios[at] + (gaps[at] >> 1) });
}

function addBlurControls(form: Form<BlurSettings>): void {
  form
    .slider('Blur', 'blur', PIXELS)
    .slider('Quality', whole('quality'), { min: 1, max: 3, unit: '' });
}

function addLightControls(form: Form<LightSettings>): void {
  form.slider('Distance', 'distance', PIXELS).slider('Angle', 'angle', DEGREES);
  form.slider('Strength', 'strength', { ...PERCENT, max: 400 });
  addBlurControls(form.within<BlurSettings>((settings) => settings));
}

export function buildFilterForm(form: Form<StrokeLayer>): void {
  const light = { distance: 4, angle: 60, blur: 8, quality: 2, strength: 1 };
  const [highlight, shade] = [{ color: 0xffffff, alpha: 0.8 }, { color: 0x000000, alpha: 0.35 }]; // prettier-ignore

  form.toggle('Shadow', presence('shadow', { ...light, ...shade, inner: false }), 'toggle heading');
  const shadow = form.within((layer) => layer.shadow, 'form group').ink('Colour');
  addLightControls(shadow.within<LightSettings>((settings) => settings));
  shadow.toggle('Inside', 'inner');

  form.toggle('Bevel', presence('bevel', { ...light, highlight, shadow: shade }), 'toggle heading');
  const bevel = form.within((layer) => layer.bevel, 'form group');
  bevel.within((settings) => settings.highlight).ink('Highlight');
  bevel.within((settings) => settings.shadow).ink('Shade');
  addLightControls(bevel.within<LightSettings>((settings) => settings));

  form.toggle('Blur', presence('blur', { blur: 6, quality: 2 }), 'toggle heading');
  addBlurControls(form.within((layer) => layer.blur, 'form group'));
}
