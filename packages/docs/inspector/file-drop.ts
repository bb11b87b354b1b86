import { onMounted, onUnmounted, type Ref, ref } from "vue";

/**
 * Takes a file that is dropped anywhere on the page, where the browser would leave for the file.
 * Returns whether one is being dragged over it.
 */
export function useFileDrop(take: (file: File) => void): Ref<boolean> {
  const isOver = ref(false);
  const listening = new AbortController();
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    isOver.value = event.type === "dragover";
    const [file] = event.dataTransfer.files;
    if (event.type === "drop" && file) take(file);
  };
  onMounted(() => {
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, onDrag, { signal: listening.signal });
    }
  });
  onUnmounted(() => listening.abort());
  return isOver;
}
