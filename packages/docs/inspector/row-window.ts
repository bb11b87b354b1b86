import { onMounted, onUnmounted, type Ref, ref } from "vue";

/** In pixels. Rows have one height, so that a pane can draw only those in view. */
export const ROW_HEIGHT = 26;
/** Rows drawn beyond each edge, so that scrolling shows no gap. */
const MARGIN = 12;

export interface RowWindow {
  pane: Ref<HTMLElement | undefined>;
  width: Ref<number>;
  /** Call it when the pane has scrolled. */
  measure(): void;
  /** The indexes of the rows to draw. */
  indexes(count: number): number[];
  /** Scrolls the pane, never the page, until a row is in view. */
  show(index: number): void;
}

export function useRowWindow(): RowWindow {
  const pane = ref<HTMLElement>();
  const [top, height, width] = [ref(0), ref(0), ref(0)];
  const measure = (): void => {
    if (!pane.value) return;
    top.value = pane.value.scrollTop;
    height.value = pane.value.clientHeight;
    width.value = pane.value.offsetWidth;
  };
  const observer = new ResizeObserver(() => requestAnimationFrame(measure));
  onMounted(() => {
    measure();
    if (pane.value) observer.observe(pane.value);
  });
  onUnmounted(() => observer.disconnect());

  return {
    pane,
    width,
    measure,
    indexes(count) {
      const first = Math.max(0, Math.floor(top.value / ROW_HEIGHT) - MARGIN);
      const end = Math.min(count, Math.ceil((top.value + height.value) / ROW_HEIGHT) + MARGIN);
      return Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i);
    },
    show(index) {
      if (!pane.value) return;
      const { scrollTop, clientHeight } = pane.value;
      // With a row to spare on each side.
      const least = (index + 2) * ROW_HEIGHT - clientHeight;
      pane.value.scrollTop = Math.min(Math.max(scrollTop, least), (index - 1) * ROW_HEIGHT);
      measure();
    },
  };
}

export function rowStyle(index: number): Record<string, string> {
  return { top: `${index * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` };
}
