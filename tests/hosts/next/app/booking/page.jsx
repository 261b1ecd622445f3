import { Card, Column, Entry, Tabs } from 'tansy-ui/react';
import { Booking, Prices } from './booking.jsx';

async function Host() {
  return <p>Your host runs on {await Promise.resolve(process.release.name)}.</p>;
}

export default function Page() {
  const items = [
    { value: 'prices', label: 'Prices', content: <Prices /> },
    { value: 'way', label: 'The way', content: <address>By the old mill</address> },
  ];
  return (
    <Column gap={4}>
      <Entry label="Search" />
      <Card heading="Your stay" footer={<Host />}>
        <Booking />
      </Card>
      <Tabs label="More" items={items} />
    </Column>
  );
}
