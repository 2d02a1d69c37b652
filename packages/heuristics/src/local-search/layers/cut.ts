/** In a layer wider than this, only some of its starts are tried. */
const WIDEST = 256;
/** The last layer starts once it adds less than this share to the latency. */
const NEGLIGIBLE = 1e-7;

/**
 * Cuts the services, by increasing time, into the layers of least latency, as Algorithm 1 does. Gives each its layer.
 * Only a layer of one service may take longer than `period`.
 */
export function cutIntoLayers(times: Float64Array, selectivity: Float64Array, period: number): Int32Array {
  const order = Int32Array.from(times.keys()).sort((a, b) => times[a] - times[b]);
  const layerStart = bestStarts(order, times, selectivity, period);
  const ends: number[] = [];
  for (let end = order.length; end > 0; end = layerStart[end]) ends.push(end);
  const layerOf = new Int32Array(order.length);
  ends.reverse().forEach((end, layer) => {
    for (let place = layerStart[end]; place < end; place++) layerOf[order[place]] = layer;
  });
  return layerOf;
}

/** Entry k: where the last layer starts in the best cut of the first k services. */
function bestStarts(order: Int32Array, times: Float64Array, selectivity: Float64Array, period: number): Int32Array {
  const size = order.length;
  const finish = new Float64Array(size + 1);
  const volume = new Float64Array(size + 1).fill(1);
  const layerStart = new Int32Array(size + 1);
  const stride = Math.ceil(size / WIDEST);
  for (let last = 0; last < size; last++) {
    if (volume[last] * times[order[size - 1]] < NEGLIGIBLE * finish[last]) {
      layerStart[size] = last;
      break;
    }
    const time = times[order[last]];
    volume[last + 1] = volume[last] * selectivity[order[last]];
    finish[last + 1] = finish[last] + volume[last] * time;
    layerStart[last + 1] = last;
    for (let from = layerStart[last]; from < last; from += last - from > WIDEST ? stride : 1) {
      const taken = volume[from] * time;
      if (taken > period || finish[from] + taken >= finish[last + 1]) continue;
      finish[last + 1] = finish[from] + taken;
      layerStart[last + 1] = from;
    }
  }
  return layerStart;
}
