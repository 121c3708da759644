export interface Machine {
  adapter: string;
  isSoftware: boolean;
  browser: string;
  cores: number;
  processor?: string;
}

export async function describeMachine(): Promise<Machine> {
  const info = (await navigator.gpu?.requestAdapter())?.info;
  if (!info) throw new Error('The benchmark needs WebGPU, and this browser offers no adapter.');
  const names = [info.vendor, info.architecture, info.description];
  const adapter = names.filter(Boolean).join(' ') || 'an unnamed adapter';
  const { userAgent, hardwareConcurrency } = navigator;
  const [product = userAgent] = /(Firefox|Chrome|Version)\/\d+/.exec(userAgent) ?? [];
  return {
    adapter,
    isSoftware: info.isFallbackAdapter || /swiftshader|llvmpipe|warp/i.test(adapter),
    browser: product.replace('Version', 'Safari').replace('/', ' '),
    cores: hardwareConcurrency,
  };
}
