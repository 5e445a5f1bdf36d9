import { fromFormData, ValidationError } from '@fieldwise/core';
import { booking } from './booking-schema.ts';

const seatsLeft = { '18:00': 12, '19:00': 8, '20:00': 0 };

export async function POST(request: Request): Promise<Response> {
  let values;
  try {
    values = fromFormData(booking, await request.formData());
  } catch (error) {
    if (!ValidationError.isError(error)) throw error;
    return new Response(error.message, { status: 400 });
  }

  // Form mode gives the same errors, at the same paths, as the page.
  const result = await booking.safeValidate(values, { mode: 'form' });
  if (!result.ok) return Response.json({ errors: result.errors });

  // What only the server can know.
  const { time, guests, voucher } = result.value;
  const errors: Record<string, string> = {};
  if (guests > seatsLeft[time]) {
    errors.time = `There is no table for ${guests} at ${time}`;
  }
  if (voucher && voucher !== 'WELCOME') {
    errors.voucher = 'We do not know this voucher';
  }
  if (Object.keys(errors).length) return Response.json({ errors });
  return Response.json({ booked: result.value });
}
