/** In a layer wider than this, only some of its starts are tried. */
const WIDEST = 256;
/** The last layer starts once it adds less than this share to the latency. */
const NEGLIGIBLE = 1e-7;

/**
 * Cuts the services, by increasing time, into the layers of least latency, as Algorithm 1 does.
 * Selectivities count to the power `strength`. Fills `layerOf` and returns each layer's time.
 */
export function cutIntoLayers(
  times: Float64Array,
  selectivity: Float64Array,
  strength: number,
  layerOf: Int32Array,
): Float64Array<ArrayBuffer> {
  const size = times.length;
  const order = Int32Array.from(times.keys()).sort((a, b) => times[a] - times[b]);
  const finish = new Float64Array(size + 1);
  const volume = new Float64Array(size + 1).fill(1);
  const layerStart = new Int32Array(size + 1);
  const stride = Math.ceil(size / WIDEST);
  let end = 0;
  while (end < size) {
    const time = times[order[end]];
    volume[end + 1] = volume[end] * selectivity[order[end]] ** strength;
    finish[end + 1] = Infinity;
    for (let from = layerStart[end]; from <= end; from += end - from > WIDEST ? stride : 1) {
      const candidate = finish[from] + volume[from] * time;
      if (candidate >= finish[end + 1]) continue;
      finish[end + 1] = candidate;
      layerStart[end + 1] = from;
    }
    end++;
    if (end < size && volume[end] * times[order[size - 1]] < NEGLIGIBLE * finish[end]) {
      layerStart[size] = end;
      break;
    }
  }
  const ends: number[] = [];
  for (let at = size; at > 0; at = layerStart[at]) ends.push(at);
  ends.reverse();
  ends.forEach((at, layer) => {
    for (let place = layerStart[at]; place < at; place++) layerOf[order[place]] = layer;
  });
  return Float64Array.from(ends, (at) => times[order[at - 1]]);
}
