<script setup lang="ts">
/** A table to read. On a phone, each row becomes a block whose cells carry their titles. */
import { brief } from "../../text.js";

defineProps<{
  label: string;
  /** The first has the titles. */
  rows: readonly (readonly string[])[];
  /** The columns that hold numbers. */
  numbers: readonly number[];
  /** Whether a row, counted from the first below the titles, is the bottleneck. */
  isMarked?: (row: number) => boolean;
}>();

const isShort = (cell: string): boolean => cell.length <= 16;
</script>

<template>
  <div class="scrolls">
    <table class="data" :aria-label="label">
      <thead>
        <tr>
          <th v-for="(title, at) in rows[0]" :key="at" scope="col" :class="{ number: numbers.includes(at) }">
            {{ brief(title, 40) }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, r) in rows.slice(1)" :key="r" :class="{ marked: isMarked?.(r) }">
          <th scope="row" :class="{ short: isShort(row[0]) }">{{ brief(row[0], 4000) }}</th>
          <td
            v-for="(cell, at) in row.slice(1)"
            :key="at"
            :class="{ number: numbers.includes(at + 1), short: isShort(cell), blank: /^-?$/.test(cell) }"
            :data-title="brief(rows[0][at + 1], 40)"
          >
            {{ brief(cell, 4000) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.short {
  white-space: nowrap;
}

.marked {
  background: var(--bottleneck-soft);
}

@media (max-width: 600px) {
  thead,
  .blank {
    display: none;
  }

  tr {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 12px;
    padding: 8px 6px;
    border-bottom: 1px solid var(--grid);
  }

  .data :is(th, td) {
    padding: 0;
    border: 0;
  }

  .data th {
    font-weight: 600;
  }

  td:first-of-type {
    flex: 1 1 60%;
  }

  .data .number {
    text-align: left;
  }

  td::before {
    content: attr(data-title) " ";
    color: var(--vp-c-text-2);
  }
}
</style>
