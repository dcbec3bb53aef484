import { connection } from "next/server";
import { Suspense } from "react";
import { Broken } from "../../parts";

async function AtRequest() {
  await connection();
  return <Broken />;
}

export default function Page() {
  return (
    <Suspense>
      <AtRequest />
    </Suspense>
  );
}
