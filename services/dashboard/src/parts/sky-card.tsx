import { skyplotDirection, skyplotPoint } from '@skystack/analysis';
import { skyplotLayout, type SkyFigure } from '@skystack/figures';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Card, useDrawing } from './figure-card';

type Direction = ReturnType<typeof skyplotDirection>;

/** Steps of azimuth and elevation, in degrees. */
const KEY_STEPS: Readonly<Partial<Record<string, readonly [number, number]>>> = {
  ArrowLeft: [-2, 0],
  ArrowRight: [2, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const FIRST_DIRECTION = { azimuthDegrees: 180, elevationDegrees: 30 };

/** A skyplot that reads out the value under the pointer, or under a cursor that the arrow keys move. */
export function SkyCard({ figure }: { figure: SkyFigure }): VNode {
  const { holder, width } = useDrawing(figure);
  const [at, setAt] = useState<Direction>();
  const { centre, radius } = skyplotLayout(width);

  const point = ({ clientX, clientY }: PointerEvent): void => {
    const box = holder.current?.firstElementChild?.getBoundingClientRect();
    if (!box) return;
    const [x, y] = [clientX - box.left - centre, box.top + centre - clientY].map(
      (pixels) => (90 * pixels) / radius,
    );
    const direction = skyplotDirection(x, y);
    setAt(direction.elevationDegrees >= 0 ? direction : undefined);
  };
  const step = (event: KeyboardEvent): void => {
    const steps = KEY_STEPS[event.key]?.map((degrees) => (event.shiftKey ? 5 : 1) * degrees);
    if (!steps) return;
    event.preventDefault();
    setAt(({ azimuthDegrees, elevationDegrees } = FIRST_DIRECTION) => ({
      azimuthDegrees: (Math.round(azimuthDegrees) + steps[0] + 360) % 360,
      elevationDegrees: Math.max(0, Math.min(90, Math.round(elevationDegrees) + steps[1])),
    }));
  };
  const clear = (): void => {
    setAt(undefined);
  };
  const cursor =
    at && skyplotPoint(at.azimuthDegrees, at.elevationDegrees).map((degrees) => (radius * degrees) / 90);
  return (
    <Card figure={figure}>
      <div
        class="sky"
        tabIndex={0}
        role="application"
        aria-label={`${figure.title}. The arrow keys read its values.`}
        onPointerMove={point}
        onPointerDown={point}
        onPointerLeave={({ pointerType }) => {
          if (pointerType === 'mouse') clear();
        }}
        onBlur={clear}
        onKeyDown={step}
      >
        <div class="drawing" ref={holder} />
        {cursor && (
          <span
            class="cursor"
            style={{ left: `${width / 2 + cursor[0]}px`, top: `${centre - cursor[1]}px` }}
          />
        )}
      </div>
      <output class={at ? 'readout' : 'readout hint'}>
        {at
          ? `Azimuth ${at.azimuthDegrees.toFixed(0)}°, elevation ${at.elevationDegrees.toFixed(1)}°: ${figure.read(at.azimuthDegrees, at.elevationDegrees)}`
          : 'Point at the sky, or use the arrow keys, to read a value.'}
      </output>
    </Card>
  );
}
