import rtv from 'rtv-ts/plugin';

export default { plugins: [rtv.vite()] };
