import { tokenStyle } from 'mixcss/runtime';
import { useEffect, useRef, useState } from 'react';
import * as styles from './editor.css.ts';
import { FRAME, Sandbox } from './sandbox/sandbox.ts';
import type { View } from './view.ts';

interface Props {
  readonly width: View['width'];
  readonly onReady: (sandbox: Sandbox) => void;
}

/** The sandboxed frame. It really has the chosen width, and is scaled down to fit its panel. */
export function Preview({ width, onReady }: Props) {
  const panel = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<number>();

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry!.contentRect.width));
    observer.observe(panel.current!);
    return () => observer.disconnect();
  }, []);

  const px = width === 'fit' ? undefined : Number(width);
  const zoom = px && room ? Math.min(1, room / px) : 1;
  return (
    <div ref={panel} className={styles.viewport}>
      <iframe
        {...FRAME}
        title="Preview"
        className={styles.frame}
        style={tokenStyle([styles.$frameWidth, px], [styles.$frameZoom, zoom])}
        onLoad={({ currentTarget }) => onReady(new Sandbox(currentTarget))}
      />
    </div>
  );
}
