import { createForm } from 'tansy-ui/elements';
import * as v from 'valibot';

const filled = (message: string) =>
  v.pipe(v.string(message), v.trim(), v.nonEmpty(message));

const schema = v.object({
  email: v.pipe(v.string(), v.email('Enter an address such as you@example.com.')),
  password: v.pipe(v.string(), v.minLength(8, 'Use at least eight characters.')),
  code: v.pipe(v.string(), v.length(6, 'Enter the six digits.')),
  packets: v.array(
    v.object({ seed: filled('Choose a seed.'), count: v.number('Say how many.') }),
  ),
  address: v.object({
    street: filled('Enter a street.'),
    country: filled('Choose a country.'),
  }),
  day: filled('Choose a day.'),
  terms: v.literal(true, 'We need your agreement.'),
});

/** Stands in for a server. */
const later = <Answer>(answer: Answer) =>
  new Promise<Answer>((resolve) => setTimeout(resolve, 400, answer));

/** An empty form, with all its checks. */
export const checkoutForm = () =>
  createForm({
    schema,
    initial: {
      email: '',
      password: '',
      code: '',
      packets: [{ seed: 'Tansy' as string | null, count: 1 as number | null }],
      extras: [] as string[],
      donation: 2,
      address: { street: '', country: null as string | null },
      speed: 'Standard' as string | null,
      day: null as string | null,
      time: 'Any' as string | null,
      notes: '',
      plan: [] as readonly File[],
      stars: null as number | null,
      news: false,
      terms: false,
    },
    checks: {
      email: (email) =>
        later(
          email === 'taken@example.com'
            ? 'That address has an account.'
            : undefined,
        ),
    },
    onSubmit: ({ code }) =>
      later({
        fields: code === '123456' ? {} : { code: 'That code is not right.' },
      }),
  });
