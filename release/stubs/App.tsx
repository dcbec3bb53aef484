// Stands for the reader's own code in the docs' examples.
export default function App() {
  return <main />;
}
