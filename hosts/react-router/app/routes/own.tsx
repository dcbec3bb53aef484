export const meta = () => [{ title: "Own" }];

export default function Own() {
  return <h1>A page that has not moved to Head</h1>;
}
