<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from "vue";
import { withoutFlags } from "../../advice.js";
import { EXAMPLES, type ExampleName } from "../../sheet/examples.js";
import type { Sheet } from "../../sheet/sheet.js";
import { isFaulty, sheet } from "../../state/editor.js";
import { isDraftLost, notice } from "../../state/notice.js";
import { example, openExample, openFile, opening, source, stopOpening } from "../../state/open.js";
import { share } from "../../state/share.js";
import { desk } from "../../state/threads.js";
import { brief } from "../../text.js";
import DownloadButton from "../common/DownloadButton.vue";
import MessageBox from "../common/MessageBox.vue";
import PasteBox from "./PasteBox.vue";
import ReadingChoices from "./ReadingChoices.vue";

const examplesFor = (isSizing: boolean): [string, { title: string }][] =>
  Object.entries(EXAMPLES).filter(([, { task }]) => (task === "size") === isSizing);
const GROUPS = { "To size": examplesFor(true), "To solve": examplesFor(false) };

const picker = useTemplateRef("picker");
const isPasting = shallowRef(false);

/** The note of an import is ours. Any other is the user's, and stays as it is. */
const note = computed(() => sheet.value?.note?.replace(/^Imported from .*/, withoutFlags));

// A link is of the sheet as it was.
watch(sheet, () => {
  if (notice.value?.link) notice.value = undefined;
});

function chooseExample({ target }: Event): void {
  void openExample((target as HTMLSelectElement).value as ExampleName);
}

function chooseFile({ target }: Event): void {
  const input = target as HTMLInputElement;
  if (input.files?.[0]) void openFile(input.files[0]);
  input.value = "";
}
</script>

<template>
  <section class="card" aria-label="Pipeline">
    <header>
      <h2>{{ brief(sheet?.name ?? "Pipeline") }}</h2>
      <p v-if="note" class="hint">{{ brief(note, 400) }}</p>
    </header>
    <select class="control" aria-label="Example" :value="example ?? ''" @change="chooseExample">
      <option value="" disabled>Examples</option>
      <optgroup v-for="(members, label) in GROUPS" :key="label" :label="label">
        <option v-for="[ name, { title } ] in members" :key="name" :value="name">{{ title }}</option>
      </optgroup>
    </select>
    <div class="row ways">
      <button type="button" class="button" @click="picker?.click()">Open a file</button>
      <button type="button" class="button" :aria-expanded="isPasting" @click="isPasting = !isPasting">
        Paste text
      </button>
      <button type="button" class="button" :aria-disabled="isFaulty" @click="isFaulty || share()">Copy a link</button>
      <DownloadButton
        label="Instance"
        :name="sheet?.name"
        suffix=".json"
        :disabled="!sheet || isFaulty"
        :write="() => desk.call('writeSheet', sheet as Sheet)"
      />
      <input ref="picker" type="file" hidden @change="chooseFile">
    </div>
    <PasteBox v-if="isPasting" />
    <p v-else class="hint">Or drop a file anywhere: a table, an engine's log, a trace, machines or a saved plan.</p>
    <p v-if="opening" class="row hint" role="status">
      <span class="spinner" />Reading {{ brief(opening.what) }}…
      <button v-if="sheet" type="button" class="link" @click="stopOpening">Stop reading</button>
    </p>
    <MessageBox v-if="notice" v-bind="notice" />
    <MessageBox
      v-if="isDraftLost"
      tone="warning"
      title="The browser keeps no draft of this, so a reload would lose it. Download the instance"
    />
    <ReadingChoices v-if="source" v-bind="source" />
  </section>
</template>

<style scoped>
.ways > :deep(.button) {
  flex: 1;
}

@media (max-width: 600px) {
  .ways > :deep(.button) {
    flex-basis: 40%;
  }
}
</style>
