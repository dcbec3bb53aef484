export default function Page() {
  return <h1>A page with no Head</h1>;
}
