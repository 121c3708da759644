// SVG files that a browser and Twips should draw alike. Each is 200 pixels square.

export const NAMESPACES =
  'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';

export function svg(body, attributes = 'width="200" height="200"') {
  return `<svg ${NAMESPACES} ${attributes}>${body}</svg>`;
}

const STOPS =
  '<stop offset="0" stop-color="#e11"/><stop offset="50%" stop-color="gold" stop-opacity=".6"/><stop offset="1" style="stop-color:#14c"/>';
const STAR = 'M50 5 78 92 5 38H95L22 92Z';
const DISC = '<circle cx="5" cy="5" r="8" fill="teal"/><path d="M0 0H20V4H0z" fill="orange"/>';

export const CASES = {
  'path commands': svg(`
    <path d="M10 10h40v20H30V50L10 40zm50 0c20-10 30 30 40 0s20 30 30 0v40l-70 0z" fill="teal"/>
    <path d="M140 40q10-40 20 0t20 0T195 40V60H140Z" fill="purple"/>
    <path d="M10 100a25 15 30 1 0 30 0zM70 80a20 20 0 0140 0 5 5 0 10 30 20A0 9 0 0 1 100 120z" fill="orange"/>
    <path d="M1.5e2,70l.4e2.5-.5.4e2-020-10z l-10 50 20 0" fill="navy"/>
    <path d="m10 150 30 0 0 40 -30-10m50-30 30 0 0 40" fill="pink" stroke="black" stroke-width="4"/>
    <path d="m110 150 30 0 0 40" fill="pink" fill-rule="evenodd" stroke="black" stroke-width="4"/>
    <path d="M150 150h40v40h-20 L 10 oops" fill="green"/>`),

  'basic shapes and units': svg(`
    <rect x="5" y="5" width="0.5in" height="10mm" rx="8" fill="teal"/>
    <rect x="30%" y="5" width="30%" height="30pt" rx="90" ry="10" fill="brown"/>
    <circle cx="160" cy="1cm" r="2em" font-size="14" fill="gold" stroke="black" stroke-width="1.5%"/>
    <ellipse cx="50" cy="90" rx="40" ry="20" fill="purple"/><rect x="100" y="80" width="-5" height="9"/>
    <line x1="110" y1="70" x2="190" y2="110" stroke="red" stroke-width="7"/>
    <polyline points="10,130 40,190 70-10e-9 90,180" fill="none" stroke="blue" stroke-width="4"/>
    <polygon points="110 130,190 140 150 190" fill="lime" stroke="green" stroke-width="6"/>
    <circle cx="330" cy="330" r="220" fill="gray"/>`),

  'view boxes': svg(
    `<rect x="-10" y="10" width="100" height="80" fill="#eee"/>
    ${['xMinYMin', 'xMaxYMid meet', 'xMidYMax slice', 'none']
      .map(
        (ratio, i) =>
          `<svg x="${24 * i - 8}" y="14" width="20" height="34" viewBox="-2 -2 14 14" preserveAspectRatio="${ratio}">${DISC}</svg>`,
      )
      .join('')}
    <svg x="5" y="65" width="10" height="10" overflow="visible">${DISC}</svg>`,
    'width="52.9166mm" height="150pt" viewBox="-10,10,100,80" preserveAspectRatio="xMidYMax"',
  ),

  transforms: svg(`
    <g transform="translate(10)rotate(20 30,30), scale(1.2)" stroke="black" stroke-width="3">
      <rect x="10" y="10" width="40" height="30" fill="gold"/></g>
    <circle r="12" transform="matrix(3 .4 0 1.5 140 40)" fill="pink" stroke="navy" stroke-width="6"/>
    <path d="M0 0h30v30" transform="translate(20 90) skewX(35) scale(2 1)" fill="none" stroke="red" stroke-width="10" stroke-linecap="round" stroke-linejoin="round"/>
    <path d="M0 0h10v40" transform="translate(190 85) skewY(10) scale(-5 1)" fill="none" stroke="teal" stroke-width="4" vector-effect="non-scaling-stroke"/>
    <path d="M0 0C30-40 40 40 60 0" transform="translate(20 165) scale(1 2)" fill="none" stroke="green" stroke-width="9" stroke-linecap="square"/>
    <rect x="120" y="150" width="60" height="20" style="transform:rotate(.1turn) translateX(10%);transform-origin:center;transform-box:fill-box"/>`),

  'the cascade': svg(`
    <style><![CDATA[ /* comment */ .a, .unused { fill: red } rect.b { fill: green } .b { fill: blue }
      #c { fill: orange } g > .d { fill: purple !important } svg { --tone: #088 }
      @media print { rect { fill: black !important } } rect + circle:last-child { fill: brown } ]]></style>
    <g fill="navy" color="deeppink" stroke-width="6">
      <rect class="a" x="5" y="5" width="40" height="40" fill="black"/>
      <rect class="a b" x="55" y="5" width="40" height="40"/>
      <rect id="c" class="b" x="105" y="5" width="40" height="40"/>
      <rect class="d" x="155" y="5" width="40" height="40" style="fill:black"/>
      <rect class="a" x="5" y="55" width="40" height="40" style="FILL : inherit; stroke:currentColor"/>
      <rect x="55" y="55" width="40" height="40" fill="gold" style="fill:nonsense"/>
      <rect x="105" y="55" width="40" height="40" style="fill:var(--tone, red);stroke:var(--none, rgb(0 0 0))"/>
      <circle cx="175" cy="75" r="20"/></g>
    ${[
      '#0af8',
      '#12345678',
      'rgb(50%,0%,20%)',
      'RGBA(0,200,0,.5)',
      'hsl(200deg 80% 40%)',
      'hwb(30 10% 10%)',
      'oklch(.7 .1 150)',
      'color(display-p3 .8 .3 .3)',
      'lab(50 30 -40)',
      'CornflowerBlue',
    ]
      .map((color, i) => `<rect x="${20 * i}" y="110" width="20" height="80" fill="${color}"/>`)
      .join('')}`),

  'opacity, fill rules and blending': svg(`
    <path d="${STAR}" fill="teal"/><path d="${STAR}" transform="translate(100)" fill="teal" fill-rule="evenodd"/>
    <g opacity=".5"><circle cx="30" cy="130" r="24" fill="red"/><circle cx="55" cy="130" r="24" fill="blue"/></g>
    <rect x="95" y="110" width="35" height="35" fill="red" stroke="blue" stroke-width="14" opacity="50%"/>
    <rect x="150" y="110" width="35" height="35" fill="red" stroke="blue" stroke-width="14" fill-opacity=".7" stroke-opacity=".4" paint-order="stroke"/>
    <rect y="165" width="200" height="20" fill="#4a8"/>
    ${['multiply', 'screen', 'difference', 'overlay', 'darken']
      .map(
        (mode, i) =>
          `<rect x="${40 * i + 5}" y="158" width="30" height="40" fill="#e93" style="mix-blend-mode:${mode}"/>`,
      )
      .join('')}`),

  'caps, joins and dashes': svg(`<g fill="none" stroke="black" stroke-width="10">
    <path d="M15 50 30 15 45 50"/><path d="M65 50 80 15 95 50" stroke-linejoin="round" stroke-linecap="round"/>
    <path d="M115 50 130 15 145 50" stroke-linejoin="bevel" stroke-linecap="square"/>
    <path d="M165 60 175 25 185 60" stroke-miterlimit="3"/>
    <path d="M15 75h0M35 75zM55 75h.01" stroke-linecap="round"/><path d="M75 75h0" stroke-linecap="square"/><path d="M95 75h0"/>
    <path d="M115 75H195" stroke-dasharray="0 18" stroke-linecap="round"/>
    <path d="M10 110Q60 70 100 110T190 110" stroke-dasharray="20,8 4" stroke-dashoffset="-7" stroke="teal"/>
    <rect x="15" y="140" width="50" height="45" stroke-dasharray="30 10" stroke-dashoffset="12" fill="gold"/>
    <circle cx="110" cy="165" r="22" pathLength="4" stroke-dasharray="3 1" stroke="red"/>
    <path d="M150 140 190 190M150 190Q190 190 190 140" stroke-width=".5"/></g>`),

  'linear gradients': svg(`<defs><linearGradient id="s">${STOPS}</linearGradient>
    <linearGradient id="a" xlink:href="#s" x2="1" y2="1"/>
    <linearGradient id="b" href="#s" gradientUnits="userSpaceOnUse" x1="120" x2="70%" spreadMethod="reflect"/>
    <linearGradient id="c" xlink:href="#b" spreadMethod="repeat" x2="160" gradientTransform="rotate(30) skewX(20)"/>
    <linearGradient id="d"><stop offset=".5" stop-color="currentColor" color="teal"/><stop offset=".2" stop-color="pink"/></linearGradient></defs>
    <rect x="5" y="5" width="90" height="40" fill="url(#a)"/><rect x="105" y="5" width="90" height="40" fill="url('#b')"/>
    <rect x="5" y="55" width="190" height="40" fill="url(#c)" fill-opacity=".8"/>
    <rect x="15" y="115" width="70" height="30" fill="url(#d)" stroke="url(#s)" stroke-width="12"/>
    <rect width="30" height="30" transform="translate(150 105) scale(1.5 1) rotate(45)" fill="url(#s)"/>
    <rect x="5" y="165" width="90" height="30" fill="url(#gone) green"/><path d="M105 180h90" stroke="url(#s)" stroke-width="9"/>`),

  'radial gradients': svg(`<defs><radialGradient id="s">${STOPS}</radialGradient>
    <radialGradient id="a" href="#s" fx=".3" fy="25%"/>
    <radialGradient id="b" href="#s" cx="0" cy="0" r="1" gradientUnits="userSpaceOnUse" gradientTransform="translate(50 150) rotate(35) scale(30 16)" spreadMethod="reflect"/>
    <radialGradient id="c" r=".42" fr=".15">${STOPS}<stop offset="1" stop-color="green"/></radialGradient></defs>
    <rect x="5" y="20" width="90" height="60" fill="url(#s)"/><circle cx="150" cy="50" r="45" fill="url(#a)"/>
    <rect x="5" y="105" width="90" height="90" fill="url(#b)"/><rect x="105" y="105" width="90" height="90" fill="url(#c)"/>`),

  'copies and what is hidden':
    svg(`<defs><path id="p" d="M0 0h30v30z"/><g id="two"><use href="#p"/><use href="#p" x="35" fill="red"/></g></defs>
    <symbol id="s" viewBox="0 0 10 10">${DISC}</symbol>
    <use xlink:href="#two" x="5" y="5" fill="teal"/><use href="#two" transform="translate(100 5) scale(1.3)" opacity=".5"/>
    <use href="#s" x="5" y="60" width="60" height="40"/><use href="#s" x="80" y="60" width="30" height="50"/>
    <switch><g requiredExtensions="urn:none"><rect width="200" height="200"/></g><rect systemLanguage="tlh" width="200" height="200"/>
      <rect x="140" y="60" width="40" height="40" fill="green"/><rect width="200" height="200"/></switch>
    <g display="none"><rect width="200" height="200" display="inline"/></g>
    <g visibility="hidden"><rect width="200" height="200"/><a><rect x="5" y="130" width="50" height="50" visibility="visible" fill="navy"/></a></g>`),

  'clip paths and masks': svg(`<defs>
    <clipPath id="a"><path d="${STAR}" clip-rule="evenodd"/><circle cx="15" cy="15" r="12"/></clipPath>
    <clipPath id="half"><rect width="200" height="55"/></clipPath>
    <clipPath id="b" clipPathUnits="objectBoundingBox" clip-path="url(#half)"><circle cx=".5" cy=".5" r=".5"/></clipPath>
    <linearGradient id="fade"><stop stop-color="#fff"/><stop offset="1" stop-color="#fff" stop-opacity="0"/></linearGradient>
    <mask id="c"><rect x="5" y="105" width="90" height="40" fill="url(#fade)"/><circle cx="25" cy="125" r="10"/></mask>
    <mask id="d" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="105" y="105" width="70" height="90"><circle cx="150" cy="150" r="40" fill-opacity=".5"/></mask>
    <mask id="e" fill="white"><path d="M10 155h80l-20 40h-60z"/></mask></defs>
    <g clip-path="url(#a)"><rect width="100" height="50" fill="red"/><rect y="50" width="100" height="50" fill="blue"/></g>
    <rect x="105" y="10" width="90" height="70" fill="teal" clip-path="url(#b)"/>
    <rect y="100" width="100" height="50" fill="purple" mask="url(#c)"/><rect x="100" y="100" width="100" height="100" fill="green" mask="url(#d)"/>
    <path d="M10 155h80l-20 40h-60z" fill="gold" stroke="black" stroke-width="12" mask="url(#e)"/>`),

  'markers and patterns': svg(`<defs>
    <marker id="tip" viewBox="0 0 10 10" refX="4" refY="5" markerWidth="4" markerHeight="4" orient="auto-start-reverse"><path d="M0 0 10 5 0 10z" fill="context-stroke"/></marker>
    <marker id="dot" markerUnits="userSpaceOnUse" overflow="visible"><circle r="7" fill="red"/></marker>
    <pattern id="tile" width="24" height="24" patternUnits="userSpaceOnUse"><circle cx="5" cy="5" r="8" fill="teal"/><path d="M12 14h16v7H12z" fill="orange"/></pattern>
    <pattern id="turned" href="#tile" patternTransform="rotate(30) scale(1.5)"/></defs>
    <path d="M25 70 70 20Q120 20 120 70A25 25 0 0 0 170 40" fill="none" stroke="navy" stroke-width="5" marker-start="url(#tip)" marker-mid="url(#dot)" marker-end="url(#tip)"/>
    <circle cx="50" cy="150" r="42" fill="url(#tile)"/><rect x="110" y="110" width="80" height="80" fill="url(#turned)" stroke="black" stroke-width="2"/>`),

  'blurs and shadows': svg(`<defs>
    <filter id="a" x="-1" y="-1" width="3" height="3" color-interpolation-filters="sRGB"><feGaussianBlur stdDeviation="2"/></filter>
    <filter id="b" x="-1" y="-1" width="3" height="3"><feDropShadow dx="6" dy="8" stdDeviation="3" flood-color="navy" flood-opacity=".6"/></filter>
    <filter id="c" x="-1" y="-1" width="3" height="3" color-interpolation-filters="sRGB"><feFlood flood-opacity="0" result="clear"/>
      <feColorMatrix in="SourceAlpha" values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0" result="hard"/><feOffset dy="8"/><feGaussianBlur stdDeviation="3"/>
      <feComposite in2="hard" operator="out"/><feColorMatrix values="0 0 0 0 1 0 0 0 0 0 0 0 0 0 0 0 0 0 .5 0"/>
      <feBlend in2="clear" result="behind"/><feBlend in="SourceGraphic" in2="behind"/></filter>
    <filter id="d" x="-1" y="-1" width="3" height="3" color-interpolation-filters="sRGB">
      <feOffset in="SourceAlpha" dx="7" dy="7"/><feGaussianBlur stdDeviation="3"/><feComposite in2="SourceAlpha" operator="arithmetic" k2="-1" k3="1"/>
      <feColorMatrix values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0 0 0 .7 0"/><feBlend in2="SourceGraphic"/></filter></defs>
    <rect x="10" y="10" width="30" height="30" transform="scale(2)" fill="teal" filter="url(#a)"/><rect x="120" y="20" width="55" height="55" fill="gold" filter="url(#b)"/>
    <rect x="20" y="120" width="55" height="55" fill="gold" filter="url(#c)"/><rect x="120" y="120" width="60" height="60" fill="gold" filter="url(#d)"/>`),
};
