import { atom, Element } from 'tansy-ui/core';
import { Button, Callout, Checkbox, Column, createForm, Entry, Form } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

/** The server's answer to the form. It never holds the password. */
export interface Posted {
  name: string;
  news: boolean;
  errors?: { name?: string; password?: string };
}

export class JoinPage extends Element<never, { posted?: Posted | undefined }> {
  answer = atom(this.props.posted);
  form = createForm({
    initial: {
      name: this.answer.peek()?.name ?? '',
      password: '',
      news: !!this.answer.peek()?.news,
    },
    onSubmit: async ({ name, password, news }, signal) => {
      const body = new URLSearchParams({ name, password, news: news ? 'on' : '' });
      const headers = { accept: 'application/json' };
      const response = await fetch(location.href, { method: 'POST', body, headers, signal });
      const answer = (await response.json()) as Posted;
      this.answer.set(answer);
      return answer.errors && { fields: answer.errors };
    },
  });

  constructor() {
    super();
    this.form.setErrors({ fields: this.answer.peek()?.errors ?? {} });
  }

  view() {
    const { field, pending } = this.form;
    const answer = this.answer.get();
    const welcome = Callout.build().tone('success').live();
    const fields = Column.build()
      .gap(4)
      .add(
        Entry.build().label('Name').name('name').autocomplete('username').bind(field('name')),
        Entry.build()
          .label('Password')
          .name('password')
          .type('password')
          .autocomplete('new-password')
          .hint('At least eight characters')
          .bind(field('password')),
        Checkbox.build().label('Remind me when to sow').name('news').bind(field('news')),
        html.div().add(Button.build().label('Join').type('submit').loading(pending.get())),
      );
    return [
      html.h1().add('Join the library'),
      html.p().add('This form works before its script has come, and with none.'),
      answer && !answer.errors
        ? welcome.add(`Welcome, ${answer.name}.`, answer.news && ' We will remind you to sow.')
        : Form.of(this.form).add(fields),
    ];
  }
}
