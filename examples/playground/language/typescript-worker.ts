import { expose } from 'comlink';
import files from 'virtual:declaration-files';
import { typeScriptAssistant } from './typescript.js';

expose(typeScriptAssistant(files));
