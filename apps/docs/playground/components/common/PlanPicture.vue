<script setup lang="ts">
/** A picture that the command line draws, in the colours of the page. It opens whole, however much it must shrink. */
import { computed, shallowRef, useTemplateRef, watchPostEffect } from "vue";
import { useWidth } from "../../state/use-width.js";

/** Under this scale the text is hard to read, so the full size is offered. */
const LEGIBLE = 0.75;
const MARGIN = 4;

const props = defineProps<{
  svg: string;
  /** Selects what to crop it to. The page gives the rest in its own words. */
  parts: string;
  label: string;
}>();
const frame = useTemplateRef("frame");
const room = useWidth(frame);
const fullWidth = shallowRef(0);
const isSmall = computed(() => room.value < LEGIBLE * fullWidth.value);
const isZoomed = shallowRef(false);

watchPostEffect(() => {
  // What is hidden cannot be measured, so this runs again once there is room.
  if (!frame.value || room.value === Infinity) return;
  const picture = new DOMParser().parseFromString(props.svg, "image/svg+xml")
    .documentElement as unknown as SVGSVGElement;
  frame.value.replaceChildren(picture);
  crop(picture);
});

function crop(picture: SVGSVGElement): void {
  const children = [...picture.children].filter((child) => child.localName !== "title");
  const kept = children.map((child) => child.matches(props.parts) || child.querySelector(props.parts) !== null);
  for (const child of [...children.slice(0, kept.indexOf(true)), ...children.slice(kept.lastIndexOf(true) + 1)]) {
    child.remove();
  }
  const { x, y, width, height } = picture.getBBox();
  if (width === 0) return;
  fullWidth.value = width + 2 * MARGIN;
  picture.setAttribute("viewBox", `${x - MARGIN} ${y - MARGIN} ${width + 2 * MARGIN} ${height + 2 * MARGIN}`);
  for (const name of ["width", "height", "font-family"]) picture.removeAttribute(name);
}
</script>

<template>
  <div class="stack tight">
    <label v-if="isSmall" class="check"><input v-model="isZoomed" type="checkbox">Show the picture at full size</label>
    <div :class="{ zoomed: isSmall && isZoomed }" :style="{ '--full-width': `${fullWidth}px` }">
      <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take the keyboard's focus. -->
      <section ref="frame" class="plan-graph" tabindex="0" :aria-label="label" />
    </div>
  </div>
</template>

<style scoped>
section :deep(svg) {
  width: min(100%, var(--full-width));
}

.zoomed section {
  max-height: 80vh;
}

.zoomed :deep(svg) {
  width: var(--full-width);
}
</style>
