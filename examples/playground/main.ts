// The page is also its own frame, in which each run of the program gets a whole new window.
import { FRAME_QUERY } from './messages.js';

if (location.search === FRAME_QUERY) void import('./frame.js').then(({ openFrame }) => openFrame());
else void import('./page.js').then(({ openPage }) => openPage());
