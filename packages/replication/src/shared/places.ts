/** Each service's place in an order of all the services. */
export function placesIn(order: readonly number[]): Int32Array {
  const place = new Int32Array(order.length);
  order.forEach((service, at) => {
    place[service] = at;
  });
  return place;
}
