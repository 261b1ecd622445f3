import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { Button, Card, Checkbox, Entry, Select, SpinEntry } from 'tansy-ui/react';

const rooms = ['Single', 'Suite'].map((label) => ({ label, value: label.toLowerCase() }));
const defaultValues = { name: '', guests: 2, room: null, breakfast: false };

export function Booking() {
  const { control, handleSubmit, reset } = useForm({ defaultValues });
  const [sent, setSent] = useState();
  return (
    <form onSubmit={handleSubmit(setSent)}>
      <Card heading="Booking">
        <Controller
          name="name"
          control={control}
          rules={{ required: 'Give a name' }}
          render={({ field, fieldState }) => (
            <Entry label="Name" {...field} error={fieldState.error?.message} />
          )}
        />
        <Controller
          name="guests"
          control={control}
          render={({ field }) => <SpinEntry label="Guests" {...field} />}
        />
        <Controller
          name="room"
          control={control}
          rules={{ required: 'Pick a room' }}
          render={({ field, fieldState }) => (
            <Select label="Room" options={rooms} {...field} error={fieldState.error?.message} />
          )}
        />
        <Controller
          name="breakfast"
          control={control}
          render={({ field: { value, ...field } }) => (
            <Checkbox label="Breakfast" checked={value} {...field} />
          )}
        />
        <Button type="submit">Book</Button>
        <Button onClick={() => reset()}>Clear</Button>
      </Card>
      <output>{sent && Object.values(sent).join()}</output>
    </form>
  );
}
