import { type ShallowRef, shallowRef, watch } from "vue";

/** The width of an element in pixels, kept up to date. It is infinite until the element is first shown. */
export function useWidth(element: Readonly<ShallowRef<Element | null>>): Readonly<ShallowRef<number>> {
  const width = shallowRef(Infinity);
  watch(
    element,
    (current, _previous, onCleanup) => {
      if (!current) return;
      const measure = (): void => {
        width.value = current.clientWidth || width.value;
      };
      // A change of layout within the observer's own turn would be reported as a loop.
      const observer = new ResizeObserver(() => requestAnimationFrame(measure));
      observer.observe(current);
      onCleanup(() => observer.disconnect());
      measure();
    },
    { flush: "post" },
  );
  return width;
}
