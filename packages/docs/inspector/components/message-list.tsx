import type { Endpoint } from "@dnswire/codec/capture";
import { defineComponent, type VNode, watch } from "vue";
import type { Entry } from "../opened-file.js";
import { ROW_HEIGHT, rowStyle, useRowWindow } from "../row-window.js";

const STEPS = new Map([
  ["ArrowDown", 1],
  ["ArrowUp", -1],
  ["PageDown", 7],
  ["PageUp", -7],
  ["End", Number.POSITIVE_INFINITY],
  ["Home", Number.NEGATIVE_INFINITY],
]);

export function endpointText({ address, port }: Endpoint): string {
  return `${address.includes(":") ? `[${address}]` : address}:${port}`;
}

function timeText(time: number): string {
  const date = new Date(Math.round(time * 1000));
  return Number.isNaN(date.getTime()) ? "" : date.toISOString().slice(0, -1).replace("T", " ");
}

interface Props {
  entries: Entry[];
  chosen: Entry | undefined;
  choose(entry: Entry): void;
}

export const MessageList = defineComponent(
  (props: Props) => {
    const view = useRowWindow();
    const active = (): number => (props.chosen ? props.entries.indexOf(props.chosen) : -1);
    watch(
      () => [props.entries, props.chosen],
      () => view.show(active()),
      { flush: "post" },
    );

    const onKeydown = (event: KeyboardEvent): void => {
      const step = STEPS.get(event.key);
      if (step === undefined || props.entries.length === 0) return;
      event.preventDefault();
      props.choose(props.entries[Math.min(Math.max(active() + step, 0), props.entries.length - 1)]);
    };

    const option = (index: number): VNode => {
      const entry = props.entries[index];
      return (
        // biome-ignore lint/a11y: the list has the focus and takes the keys
        <div
          key={index}
          id={`message-row-${index}`}
          class={["row", { failed: entry.isDamaged }]}
          style={rowStyle(index)}
          role="option"
          aria-selected={entry === props.chosen}
          aria-posinset={index + 1}
          aria-setsize={props.entries.length}
          onClick={() => props.choose(entry)}
        >
          <span class="packet">{entry.packet}</span>
          <span class="time">{timeText(entry.time)}</span>
          <span class="endpoint">{endpointText(entry.source)}</span>
          <span class="endpoint">{endpointText(entry.destination)}</span>
          <span class="transport">{entry.transport}</span>
          <span class="summary">{entry.summary}</span>
        </div>
      );
    };

    return (): VNode => {
      const [count, index] = [props.entries.length, active()];
      // The active row is drawn even out of view, because assistive technology refers to it.
      const drawn = new Set(view.indexes(count)).add(index);
      return (
        <div class="message-list">
          <div class="row heads" aria-hidden="true">
            <span class="packet">Packet</span>
            <span class="time">Time (UTC)</span>
            <span class="endpoint">From</span>
            <span class="endpoint">To</span>
            <span class="transport">Via</span>
            <span class="summary">Message</span>
          </div>
          <div
            class="pane"
            ref={view.pane}
            role="listbox"
            aria-label="Messages"
            aria-activedescendant={index < 0 ? undefined : `message-row-${index}`}
            tabindex={0}
            onScroll={view.measure}
            onKeydown={onKeydown}
          >
            <div class="rows" role="none" style={{ height: `${count * ROW_HEIGHT}px` }}>
              {[...drawn]
                .filter((i) => i >= 0)
                .sort((a, b) => a - b)
                .map(option)}
            </div>
          </div>
        </div>
      );
    };
  },
  { props: ["entries", "chosen", "choose"] },
);
