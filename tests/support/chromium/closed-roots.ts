import type { CallWithRoots } from '../page/overlay';
import { valueOf } from './worker';

export const callWithRoots: CallWithRoots = async (page, selector, source) => {
  const session = await page.createCDPSession();
  try {
    const { root } = await session.send('DOM.getDocument', { depth: 0 });
    const { nodeIds } = await session.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector });
    const roots = [];
    for (const nodeId of nodeIds) {
      // A host may leave the page meanwhile.
      const host = await session.send('DOM.describeNode', { nodeId, pierce: true }).catch(() => undefined);
      const backendNodeId = host?.node.shadowRoots?.[0]?.backendNodeId;
      if (backendNodeId) roots.push((await session.send('DOM.resolveNode', { backendNodeId })).object);
    }
    const { object } = await session.send('DOM.resolveNode', { nodeId: root.nodeId });
    return valueOf(
      await session.send('Runtime.callFunctionOn', {
        functionDeclaration: source,
        objectId: object.objectId,
        arguments: roots.map(({ objectId }) => ({ objectId })),
        awaitPromise: true,
        returnByValue: true,
      }),
    );
  } finally {
    await session.detach().catch(() => {});
  }
};
