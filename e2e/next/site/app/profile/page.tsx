import { loadAccount } from '../../lib/database';
import { ProfileForm } from './profile-form';

export default async function Page() {
  const { profile, draft } = await loadAccount();
  return <ProfileForm user={profile} draft={draft} />;
}
