export function Brand() {
  return (
    <span class="brand" lang="en">
      <img src="/icon/quoth.svg" alt="" width="26" height="26" />
      Quoth
    </span>
  );
}
