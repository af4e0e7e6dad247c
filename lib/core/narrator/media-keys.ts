/** What the system's media controls show. */
export interface MediaState {
  status: 'speaking' | 'paused';
  title: string;
}

export type MediaKey = 'resume' | 'pause' | 'stop' | 'next' | 'previous';
