// The script inside the report: zoom, the slider and the colour probe for each set of pictures.

function pixelsOf(image) {
  const context = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.naturalWidth, image.naturalHeight);
}

/** The box around the red pixels of a difference image, whose other pixels are grey. */
function boundsOfDifference({ width, data }) {
  const box = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
  for (let i = 0; i < data.length / 4; i++) {
    if (data[i * 4] === data[i * 4 + 1]) continue;
    box.left = Math.min(box.left, i % width);
    box.right = Math.max(box.right, (i % width) + 1);
    box.top = Math.min(box.top, Math.floor(i / width));
    box.bottom = Math.floor(i / width) + 1;
  }
  return box;
}

function colorAt({ width, height, data }, x, y) {
  if (x < 0 || y < 0 || x >= width || y >= height) return 'none';
  const channels = [...data.subarray((y * width + x) * 4).subarray(0, 3)];
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

async function setUp(viewer) {
  const control = (name) => viewer.querySelector(`[name="${name}"]`);
  const picture = (name) => viewer.querySelector(`.${name} img`);
  const compared = ['expected', 'actual'].map(picture).filter(Boolean);
  const divider = Object.assign(document.createElement('div'), { className: 'divider' });
  viewer.querySelector('.slider .pane')?.append(...compared.map((one) => one.cloneNode()), divider);

  const panes = [...viewer.querySelectorAll('.pane')];
  const images = [...viewer.querySelectorAll('img')];
  await Promise.all(images.map((image) => image.decode()));
  const [lead] = panes;
  const whole = {
    left: 0,
    top: 0,
    right: Math.max(...images.map((image) => image.naturalWidth)),
    bottom: Math.max(...images.map((image) => image.naturalHeight)),
  };
  viewer.style.setProperty('--height', `${Math.min(Math.max(whole.bottom, 240), 400)}px`);
  let scale = 1;

  /** The slider spans the part of the picture that is in view, at any zoom. */
  function placeDivider() {
    const span = Math.min(lead.clientWidth, whole.right * scale);
    const x = lead.scrollLeft + (span * (control('split')?.value ?? 0)) / 100;
    viewer.style.setProperty('--split', `${Math.min(x, whole.right * scale - 1)}px`);
  }

  function scrollAll(left, top) {
    for (const pane of panes) pane.scrollTo(left, top);
    placeDivider();
  }

  function zoom(wanted, x, y) {
    // Whole numbers keep every pixel the same size.
    scale = wanted > 1 ? Math.min(Math.floor(wanted), 32) : wanted;
    for (const image of images) image.style.width = `${image.naturalWidth * scale}px`;
    control('scale').value = `${Math.round(scale * 100)}%`;
    scrollAll(x * scale - lead.clientWidth / 2, y * scale - lead.clientHeight / 2);
  }

  function show({ left, top, right, bottom }, margin) {
    const across = lead.offsetWidth / (right - left + margin);
    const down = lead.offsetHeight / (bottom - top + margin);
    zoom(Math.min(across, down), (left + right) / 2, (top + bottom) / 2);
    control('zoom').value = Math.log2(scale);
  }

  control('zoom').oninput = ({ target }) => {
    const x = (lead.scrollLeft + Math.min(lead.clientWidth, whole.right * scale) / 2) / scale;
    const y = (lead.scrollTop + Math.min(lead.clientHeight, whole.bottom * scale) / 2) / scale;
    zoom(2 ** target.value, x, y);
  };
  control('fit').onclick = () => show(whole, 0);
  control('split')?.addEventListener('input', placeDivider);
  control('find')?.addEventListener('click', () => {
    const box = boundsOfDifference(pixelsOf(picture('difference')));
    show(box.right > 0 ? box : whole, 8);
  });

  let pixels;
  for (const pane of panes) {
    pane.onscroll = () => scrollAll(pane.scrollLeft, pane.scrollTop);
    pane.ondragstart = (event) => event.preventDefault();
    pane.onpointermove = ({ clientX, clientY, movementX, movementY, buttons, target }) => {
      if (buttons === 1 && target !== pane) pane.scrollBy(-movementX, -movementY);
      pixels ??= compared.map(pixelsOf);
      const { left, top } = pane.firstChild.getBoundingClientRect();
      const [x, y] = [clientX - left, clientY - top].map((value) => Math.floor(value / scale));
      const colors = compared.map(({ alt }, i) => `${alt} ${colorAt(pixels[i], x, y)}`);
      control('probe').value = `(${x}, ${y}) ${colors.join(', ')}`;
    };
  }
  show(whole, 0);
}

document.querySelectorAll('.viewer').forEach(setUp);
