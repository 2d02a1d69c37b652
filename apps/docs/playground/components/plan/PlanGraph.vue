<script setup lang="ts">
/** The picture that the command line draws, in the colours of the page. */
import { useTemplateRef, watchPostEffect } from "vue";

/** The picture shrinks this far to fit. After that it scrolls. */
const LEAST_SCALE = 0.72;

const props = defineProps<{ svg: string }>();
const frame = useTemplateRef("frame");

watchPostEffect(() => {
  if (!frame.value) return;
  const picture = new DOMParser().parseFromString(props.svg, "image/svg+xml")
    .documentElement as unknown as SVGSVGElement;
  frame.value.replaceChildren(picture);
  cropToGraph(picture);
  centre(frame.value, picture.querySelector(".bottleneck") ?? picture);
});

/** Scrolls the frame alone, and not the page. */
function centre(area: HTMLElement, part: Element): void {
  const [outer, inner] = [area.getBoundingClientRect(), part.getBoundingClientRect()];
  area.scrollBy(
    (inner.left + inner.right - outer.left - outer.right) / 2,
    (inner.top + inner.bottom - outer.top - outer.bottom) / 2,
  );
}

/** The page gives the caption and the key in its own words. */
function cropToGraph(picture: SVGSVGElement): void {
  for (const part of picture.querySelectorAll(":scope > :is(text, .paper)")) part.remove();
  const { x, y, width, height } = picture.getBBox();
  if (width === 0) return;
  picture.setAttribute("viewBox", `${x - 4} ${y - 4} ${width + 8} ${height + 8}`);
  for (const name of ["width", "height", "font-family"]) picture.removeAttribute(name);
  picture.style.width = `clamp(${LEAST_SCALE * (width + 8)}px, 100%, ${width + 8}px)`;
}
</script>

<template>
  <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take the keyboard's focus. -->
  <section ref="frame" class="plan-graph" tabindex="0" aria-label="The plan as a graph" />
</template>
