export { toast, type ToastHandle, type ToastOptions } from './toast.js';
