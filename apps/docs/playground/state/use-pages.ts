import { type ComputedRef, computed, shallowRef, type WritableComputedRef } from "vue";

interface Pages<Item> {
  /** The index of the first item on the page. Set it to any index to turn to that item's page. */
  readonly first: WritableComputedRef<number>;
  readonly shown: ComputedRef<readonly Item[]>;
}

/** Long lists are shown a page at a time, so the document stays small whatever the instance. */
export function usePages<Item>(items: () => readonly Item[], size: number): Pages<Item> {
  const wanted = shallowRef(0);
  const first = computed({
    get: () => Math.floor(Math.max(0, Math.min(wanted.value, items().length - 1)) / size) * size,
    set: (index) => {
      wanted.value = index;
    },
  });
  return { first, shown: computed(() => items().slice(first.value, first.value + size)) };
}
