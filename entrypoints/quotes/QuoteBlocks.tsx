import type { ComponentChild } from 'preact';
import type { Block, Run } from '@/lib/core/quote/quote';

// Links and pictures stay text: this page loads nothing from a quote. Each `data-run` is one of `spokenQuote`'s runs.

function RunText({ text, bold, italic, strike, code, shift, ruby, lang, dir }: Run) {
  const Tag = strike ? 's' : code ? 'code' : (shift ?? 'span');
  const looks = [bold && 'run-bold', italic && 'run-italic', ruby === 'reading' && 'run-reading'].filter(Boolean);
  return (
    <Tag data-run class={looks.join(' ') || undefined} lang={lang} dir={dir}>
      {text}
    </Tag>
  );
}

function drawBlock(block: Block): ComponentChild {
  switch (block.kind) {
    case 'paragraph':
      return (
        <p class={block.headingLevel ? 'run-bold' : undefined} dir={block.dir}>
          {block.runs.map((run) => (
            <RunText {...run} />
          ))}
        </p>
      );
    case 'code':
      return (
        <pre data-run dir="ltr">
          {block.text}
        </pre>
      );
    case 'quote':
      return <blockquote>{block.blocks.map(drawBlock)}</blockquote>;
    case 'list': {
      const items = block.items.map((item, index) => <li value={block.numbers?.[index]}>{item.map(drawBlock)}</li>);
      return block.numbers ? <ol>{items}</ol> : <ul>{items}</ul>;
    }
    case 'table':
      return (
        <table>
          {block.rows.map((cells) => (
            <tr>
              {cells.map((cell) => (
                <td>{cell.map(drawBlock)}</td>
              ))}
            </tr>
          ))}
        </table>
      );
  }
}

export const QuoteBlocks = ({ blocks }: { blocks: readonly Block[] }) => <>{blocks.map(drawBlock)}</>;
