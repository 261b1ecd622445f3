import { connection } from 'next/server';
import { Suspense } from 'react';
import { Card, Checkbox, Spinner, Switch } from 'tansy-ui/react';

async function Offer() {
  await new Promise((resolve) => (globalThis.release = resolve));
  return <Checkbox label="Breakfast" />;
}

export default async function Page() {
  await connection();
  return (
    <Card heading="Offers">
      <Switch label="Alerts" />
      <Suspense fallback={<Spinner label="Looking" />}>
        <Offer />
      </Suspense>
    </Card>
  );
}
