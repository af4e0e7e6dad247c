declare module '*?page-function' {
  const run: () => unknown;
  export default run;
}
